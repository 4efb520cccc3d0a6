"""Figures that were left out because others cover them must agree with those others."""

from collections.abc import Iterator, Mapping

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.importers import common
from rhs.importers.sums import Sum, sums_in
from rhs.importers.taken import CrossTable, Taken
from rhs.intake import labels
from rhs.intake.registers import ages, bands
from rhs.intake.registers import export as ex
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, PERIOD

# From this year Statistics Sweden adds a few persons of noise to each figure, totals included.
NOISE_FROM, NOISE_PER_FIGURE = "2025", 3
# Figures that all end in 0 may have been rounded, by no more than this share of their total.
MOST_ROUNDING = 0.02
MOST_SHOWN = 10


def counts(export: Export, *, are_people: bool = False) -> NDArray[np.float64]:
    """As common.counts, checked. An empty cell is 0 where the others add up to their total."""
    figures = pd.Series(common.counts(export), export.frame.index)
    taken, zeros = Taken(export, are_counts=True), set[int]()
    has_noise = are_people or max(export.labels(PERIOD), default="") >= NOISE_FROM
    for dimension, table, one in _sums(taken):
        _compare_counts(taken, table, one, noise(len(one.parts) + 1) * has_noise)
        # Eurostat's open class holds all above a country's last figure, so those ages are not 0.
        if not any(taken.file.says(dimension, part, bands.OPEN) for part in one.parts):
            zeros.update(_must_be_zero(table, one))
    if (is_zero := figures.index.isin(zeros) & (export.frame[ex.TEXT] == "")).any():
        figures[is_zero] = 0
        export.notes.append(
            f"{is_zero.sum()} empty cell(s) are 0, as the figures beside them add up to their total."
        )
    _compare_grand_totals(taken, figures, has_noise=has_noise)
    return np.asarray(figures, np.float64)


def check_rates(export: Export) -> None:
    """The rate or share of a whole lies between those of its parts."""
    taken = Taken(export, are_counts=False)
    for _, table, one in _sums(taken):
        whole, parts = table.figures[one.whole], table.figures[list(one.parts)]
        least, most = parts.min(axis=1, skipna=False), parts.max(axis=1, skipna=False)
        margin = whole * MOST_ROUNDING + min(table.step, 1)
        is_wrong = ((whole < least - margin) | (whole > most + margin)) & one.is_complete
        for cell in whole.index[is_wrong][:MOST_SHOWN]:
            found = f"{listed(one.parts, 6)} are {_shown(least[cell])} to {_shown(most[cell])}"
            _report(taken, table.rows[one.whole][cell], whole[cell], found, is_sure=one.is_sure)


def noise(count: int) -> float:
    """How far the noise of so many figures may take their sum."""
    return float(NOISE_PER_FIGURE * min(count, 3 * np.sqrt(count)))


def _sums(taken: Taken) -> Iterator[tuple[str, CrossTable, Sum]]:
    """Those of which one side was taken, and not both. What the user has named is not questioned."""
    for dimension in [name for name in taken.keys if name not in taken.export.named]:
        found = [
            one
            for one in sums_in(taken, dimension)
            if (one.whole in taken.labels(dimension))
            == taken.labels(dimension).isdisjoint(one.parts)
        ]
        if found:
            table = taken.across(dimension)
            yield from ((dimension, table, one) for one in found)


def _compare_counts(taken: Taken, table: CrossTable, one: Sum, most_noise: float) -> None:
    whole, least = table.figures[one.whole], table.sum(one.parts)
    is_complete = table.figures[list(one.parts)].notna().all(axis=1) & one.is_complete
    most = (least + table.sum(one.unknown)).where(is_complete)
    rounding = table.step * (len(one.parts) + 1) / 2
    # Decimals and whole thousands show that they are rounded. Other round figures may be exact.
    is_rounded = table.step < 1 or 1 < table.step <= table.multiplier
    margin = np.minimum(rounding, np.inf if is_rounded else whole * MOST_ROUNDING)
    margin += whole * 1e-4 + most_noise
    for cell in whole.index[(whole < least - margin) | (whole > most + margin)][:MOST_SHOWN]:
        found = f"{listed(one.parts, 6)} add up to {_shown(least[cell])}"
        _report(taken, table.rows[one.whole][cell], whole[cell], found, is_sure=one.is_sure)


def _must_be_zero(table: CrossTable, one: Sum) -> list[int]:
    """The rows with no figure, where the others already make up their whole."""
    is_empty = table.figures[list(one.parts)].isna().to_numpy()
    adds_up = (table.sum(one.parts) == table.figures[one.whole]).to_numpy() & one.is_sure
    return list(table.rows[list(one.parts)].to_numpy()[is_empty & adds_up[:, None]])


def _compare_grand_totals(taken: Taken, figures: pd.Series, *, has_noise: bool) -> None:
    """A spreadsheet's own totals, whose other labels are empty, against the rows that were taken."""
    if not (rows := taken.export.grand_totals):
        return
    frame, known = taken.file.frame, bands.labelled(taken.file)[0]
    covered = ages.ages_of(known[label] for label in taken.labels(AGE) & set(known))
    others, shown = frame.drop(rows), rows[: ex.MOST_FAULTS]
    for row, total in zip(shown, taken.figures_of(frame.loc[shown]), strict=True):
        own = {name: str(frame.at[row, name]) for name in taken.keys}
        own = {name: label for name, label in own.items() if label and not labels.is_total(label)}
        parts = figures[_with(taken.rows, own).index]
        has_all = parts.count() == len(_with(others, own))
        is_complete = has_all and (AGE in own or covered >= set(range(100)))
        margin = min(len(parts), total * MOST_ROUNDING) + noise(len(parts) + 1) * has_noise
        if parts.sum() > total + margin or (is_complete and parts.sum() < total - margin):
            _report(taken, row, total, f"the rows that were taken add up to {_shown(parts.sum())}")


def _with(frame: pd.DataFrame, wanted: Mapping[str, str]) -> pd.DataFrame:
    for name, label in wanted.items():
        frame = frame[frame[name] == label]
    return frame


def _report(taken: Taken, row: int, whole: float, parts: str, *, is_sure: bool = True) -> None:
    export, frame = taken.export, taken.file.frame
    message = f"The figure for {taken.name_of(row)} is {_shown(whole)}, but {parts}."
    advice = "Check that the right ones were taken."
    if is_sure:
        column, line = frame[ex.COLUMN][row], int(frame[ex.LINE][row])
        export.doubt(f"{message} Correct or remove the one that is wrong.", column, line)
    elif not any(warning.endswith(advice) for warning in export.warnings):
        export.warnings.append(f"{message} {advice}")


def _shown(figure: float) -> str:
    return f"{figure:,.10g}"
