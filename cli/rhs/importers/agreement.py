"""Figures that were left out because others cover them must agree with those others."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.importers import common
from rhs.importers.sums import Sum, sums_in, unknown_labels
from rhs.intake import labels
from rhs.intake.registers import bands, units
from rhs.intake.registers import export as ex
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, AREA, PERIOD, SEX

Figures = NDArray[np.float64]
# From this year Statistics Sweden adds a few persons of noise to each figure, totals included.
NOISE_FROM, NOISE_PER_FIGURE = "2025", 3
# Figures that all end in 0 may have been rounded, by no more than this share of a total.
MOST_ROUNDING = 0.02
MOST_SHOWN = 10


def counts(export: Export, *, are_people: bool = False) -> Figures:
    """As common.counts, checked. An empty cell is 0 where the others add up to their total."""
    figures = pd.Series(common.counts(export), export.frame.index)
    has_noise = are_people or max(export.labels(PERIOD), default="") >= NOISE_FROM
    check = _Check(export, are_counts=True, has_noise=has_noise)
    zeros = check.run().intersection(figures.index[export.frame[ex.TEXT] == ""])
    check.grand_totals(figures)
    if len(zeros):
        figures[zeros] = 0
        export.notes.append(
            f"{len(zeros)} empty cell(s) are 0, as the figures beside them add up to their total."
        )
    return np.asarray(figures, np.float64)


def check_rates(export: Export) -> None:
    """The rate or share of a whole lies between those of its parts."""
    _Check(export, are_counts=False).run()


def with_unknown_ages(export: Export, figures: Figures) -> Figures:
    """Counts with those of unknown age shared out over the ages, in proportion."""
    check = _Check(export, are_counts=True)
    unknown = unknown_labels(check.file, AGE)
    if not unknown or not (more := (table := check.table(AGE)).figures[unknown].sum(axis=1)).any():
        return figures
    known = [part for part in bands.labelled(check.file)[0] if part in check.taken_labels(AGE)]
    factors = (1 + more / table.figures[known].sum(axis=1)).replace(np.inf, 1).fillna(1)
    by_row = pd.Series(
        np.repeat(factors.to_numpy(), len(known)), table.rows[known].to_numpy().ravel()
    )
    by_row = by_row[by_row.index >= 0].reindex(export.frame.index, fill_value=1)
    scaled = figures * by_row.to_numpy()
    export.notes.append(
        f"{np.nansum(scaled - figures):,.0f} of the {more.sum():,.0f} of unknown age are shared out "
        "over the ages, in proportion."
    )
    return np.asarray(scaled)


def noise(count: float | Figures) -> Figures:
    """How far so many figures' noise may take their sum."""
    return np.asarray(NOISE_PER_FIGURE * np.minimum(count, 3 * np.sqrt(count)))


@dataclass(frozen=True)
class _Table:
    """A row for each cell that was taken, and a column for each label of one dimension."""

    figures: pd.DataFrame
    rows: pd.DataFrame  # Each figure's row in the file's frame, or -1.
    multiplier: float

    @cached_property
    def step(self) -> float:
        """The largest unit that all the figures may have been rounded to."""
        found = self.figures.to_numpy()
        found = found[found > 0]
        steps = (step for power in range(6, -7, -1) for step in (5 * 10.0**power, 10.0**power))
        return next((s for s in steps if np.allclose(found, np.round(found / s) * s, 1e-9, 0)), 0)


@dataclass(frozen=True)
class _Check:
    export: Export
    are_counts: bool
    has_noise: bool = False

    @cached_property
    def file(self) -> Export:
        return replace(self.export.copy(), frame=self.export.whole)

    @cached_property
    def taken(self) -> pd.DataFrame:
        """The rows that were taken, with the labels that they have in the file."""
        return self.file.frame.loc[self.export.frame.index[self.export.frame.index >= 0]]

    @cached_property
    def keys(self) -> list[str]:
        """The dimensions that tell figures apart. The others follow from them, or are remarks."""
        chosen = {AREA, SEX, AGE, PERIOD, *self.export.accounted, *self.export.named}
        return [name for name in self.file.dimensions if name in chosen]

    def taken_labels(self, dimension: str) -> set[str]:
        return set(self.taken[dimension].unique())

    def table(self, dimension: str) -> _Table:
        others = [name for name in self.keys if name != dimension]
        related = self.file.copy()
        for name in others:
            related.keep(name, self.taken_labels(name))
        frame, known = related.frame, self.file.frame[dimension].cat.categories
        cells = (
            frame.groupby(others, observed=True).ngroup() if others else np.zeros(len(frame), int)
        )
        places = np.asarray(cells), frame[dimension].cat.codes.to_numpy()
        shape = (int(places[0].max()) + 1, len(known))
        figures, rows = np.full(shape, np.nan), np.full(shape, -1)
        multipliers = units.multipliers(related, are_counts=self.are_counts)
        figures[places] = (
            related.figures(dash_is_zero=self.are_counts, is_strict=False) * multipliers
        )
        rows[places] = frame.index
        return _Table(
            pd.DataFrame(figures, columns=known),
            pd.DataFrame(rows, columns=known),
            float(np.max(multipliers)),
        )

    def run(self) -> pd.Index:
        """Record what disagrees. It returns the rows that must be 0 for their sums to agree."""
        zeros: list[int] = []
        for dimension in self.keys:
            if sums := list(self._concerned(dimension)):
                table = self.table(dimension)
                for one in sums:
                    self._compare(table, one)
                    zeros += self._zeros(table, one, dimension)
        return pd.Index(zeros, dtype=int).unique()

    def _concerned(self, dimension: str) -> Iterator[Sum]:
        """The sums of which one side was taken, and not both."""
        if dimension not in self.export.named:
            sums = sums_in(self.file, dimension, self.are_counts)
            taken = self.taken_labels(dimension) if sums else set()
            yield from (one for one in sums if (one.whole in taken) == taken.isdisjoint(one.parts))

    def _compare(self, table: _Table, one: Sum) -> None:
        whole, parts = table.figures[one.whole], table.figures[list(one.parts)]
        is_complete = parts.notna().all(axis=1) & one.is_complete
        if self.are_counts:
            least = parts.sum(axis=1)
            most = (least + table.figures[list(one.unknown)].sum(axis=1)).where(is_complete)
            rounding = (len(one.parts) + 1) / 2
            margin = np.maximum(
                rounding
                * min(table.step, table.multiplier)
                * (table.multiplier > 1 or table.step < 1),
                np.minimum(rounding * table.step * (table.step > 1), whole * MOST_ROUNDING),
            ) + (whole * 1e-4 + noise(len(one.parts) + 1) * self.has_noise)
        else:
            least, most = parts.min(axis=1).where(is_complete), parts.max(axis=1).where(is_complete)
            margin = whole * MOST_ROUNDING + min(table.step, 1)
        wrong = whole.index[(whole < least - margin) | (whole > most + margin)]
        for cell in wrong[: MOST_SHOWN if one.is_sure else 1]:
            found = (
                f"add up to {_shown(least[cell])}"
                if self.are_counts
                else f"are {_shown(least[cell])} to {_shown(most[cell])}"
            )
            row = int(table.rows[one.whole][cell])
            self._report(row, whole[cell], f"{listed(one.parts, 6)} {found}", is_sure=one.is_sure)

    def _zeros(self, table: _Table, one: Sum, dimension: str) -> list[int]:
        # Eurostat's open class holds all above a country's last figure, so those ages are not 0.
        is_open = any(self.file.says(dimension, part, bands.OPEN) for part in one.parts)
        if not (self.are_counts and one.is_sure) or is_open:
            return []
        parts = table.figures[list(one.parts)]
        adds_up = (parts.sum(axis=1) == table.figures[one.whole]).to_numpy()
        return list(
            table.rows[list(one.parts)].to_numpy()[parts.isna().to_numpy() & adds_up[:, None]]
        )

    def grand_totals(self, figures: pd.Series) -> None:
        """A spreadsheet's own totals, whose other labels are empty, against the rows that were taken."""
        totals = replace(self.file.copy(), frame=self.file.frame.loc[self.export.grand_totals])
        if totals.frame.empty:
            return
        found = totals.figures(dash_is_zero=True, is_strict=False)
        found *= units.multipliers(totals, are_counts=True)
        known = bands.labelled(self.file)[0]
        ages = {age for label in self.taken_labels(AGE) & set(known) for age in known[label].ages}
        others = self.file.frame.drop(totals.frame.index)
        for row, total in list(zip(totals.frame.index, found, strict=True))[: ex.MOST_FAULTS]:
            fixed = {
                name: label for name in self.keys if _is_fixed(label := totals.frame[name][row])
            }
            parts = figures[self.taken.index[_match(self.taken, fixed)]]
            has_all = len(parts) == _match(others, fixed).sum() and parts.notna().all()
            is_complete = has_all and (AGE in fixed or ages >= set(range(100)))
            margin = total * MOST_ROUNDING / 4 + noise(len(parts) + 1) * self.has_noise
            if parts.sum() > total + margin or (is_complete and parts.sum() < total - margin):
                self._report(
                    row, total, f"the rows that were taken add up to {_shown(parts.sum())}"
                )

    def _report(self, row: int, whole: float, parts: str, *, is_sure: bool = True) -> None:
        place = self.file.frame.loc[row]
        cell = ", ".join(
            filter(None, (str(place[name]) for name in self.keys if self._varies(name)))
        )
        message = f"The figure for {cell} is {_shown(whole)}, but {parts}."
        if is_sure:
            advice = "Correct or remove the one that is wrong."
            self.export.doubt(
                f"{message} {advice}", str(place[ex.COLUMN]), int(str(place[ex.LINE]))
            )
        elif not self.export.doubts:
            self.export.warnings.append(f"{message} Check that the right ones were taken.")

    def _varies(self, dimension: str) -> bool:
        return dimension in (SEX, AGE) or len(self.file.labels(dimension)) > 1


def _is_fixed(label: str) -> bool:
    return bool(label) and not labels.is_total(label)


def _match(frame: pd.DataFrame, fixed: dict[str, str]) -> NDArray[np.bool_]:
    found: Sequence[pd.Series] = [frame[name] == label for name, label in fixed.items()]
    return np.asarray(np.all(found, axis=0) if found else np.ones(len(frame), dtype=bool))


def _shown(figure: float) -> str:
    return f"{figure:,.10g}"
