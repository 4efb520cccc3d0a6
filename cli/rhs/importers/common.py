"""Steps that the importers of figures by area, sex and age share."""

import re
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.errors import Fault, RhsError, unknown
from rhs.inputs.reading import Inputs
from rhs.intake import labels, periods
from rhs.intake.labels import Band
from rhs.intake.registers import bands, units
from rhs.intake.registers import export as ex
from rhs.intake.registers.choosing import choose
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, AREA, PERIOD, SEX
from rhs.intake.registers.question import Question
from rhs.intake.registers.sexes import BOTH

CELL = [AREA, SEX, AGE]


def known_groups(inputs: Inputs) -> dict[str, Band]:
    frame = inputs["age_groups"].frame
    return {
        name: Band(int(first), int(last))
        for name, first, last in zip(
            frame["age_group"], frame["first_age"], frame["last_age"], strict=True
        )
    }


def age_groups(inputs: Inputs, asked: Sequence[str], in_use: Sequence[str] = ()) -> dict[str, Band]:
    """The groups to import into: those asked for, or those in use, or else all."""
    known = known_groups(inputs)
    wanted = [str(labels.read_band(name) or name) for name in asked] or list(in_use) or list(known)
    for name in wanted:
        if name not in known:
            raise RhsError(f"{unknown('age group', name, known)} Add it to age_groups.csv.")
    groups = {name: known[name] for name in sorted(set(wanted), key=known.__getitem__)}
    for (name, band), (other_name, other) in combinations(groups.items(), 2):
        if other.first <= band.last:
            raise RhsError(f"The groups {name} and {other_name} overlap. Choose with --age-groups.")
    return groups


def choose_by_age(export: Export, question: Question, groups: Mapping[str, Band]) -> list[str]:
    """As choose. A refusal also says whether the title limits the ages, so that one try tells all."""
    faults: list[Fault] = []
    try:
        summed = choose(export, question)
    except RhsError as error:
        faults += error.faults
    try:
        bands.refuse_title_ages(export, groups)
    except RhsError as error:
        faults += error.faults
    if faults:
        raise ex.refusal(faults)
    return summed


def counts(export: Export) -> NDArray[np.float64]:
    """The figures as numbers of people, also where the file gives them in thousands."""
    return export.figures(dash_is_zero=True) * units.multipliers(export, are_counts=True)


def rates(export: Export) -> NDArray[np.float64]:
    """The figures as rates, shares or an index. Only a declared power of ten multiplies those."""
    return export.figures() * units.multipliers(export, are_counts=False)


def refuse_repeats(export: Export, dimensions: Sequence[str]) -> None:
    repeated = export.frame.duplicated(list(dimensions))
    if repeated.any():
        raise export.row_error(
            repeated, lambda row: f"A second figure for {cell_name(row)}. Remove one of them."
        )


def refuse_other_periods(export: Export, are_counts: bool) -> None:
    """Figures are for a year. A rate over several years is their mean, and counts are their sum."""
    for period in export.labels(PERIOD) or periods.IN_HEADING.findall(labels.fold(export.title)):
        if re.search("[-MKQ]" if are_counts else "[MKQ]", period.upper()):
            raise export.error(
                f"The figures are for {period}, and not for one year. Export a year."
            )


def refuse_missing_parts(export: Export, summed: Sequence[str], counted: str) -> None:
    parts = [label for dimension in summed for label in export.labels(dimension)]
    sizes = export.frame.groupby(CELL, observed=True)[AREA].transform("size").to_numpy()
    if (sizes < len(parts)).any():
        raise export.row_error(
            sizes < len(parts),
            lambda row: (
                f"Not all of {listed(parts)} have a row for {cell_name(row)}. Add it, with 0 if "
                f"there were no {counted}."
            ),
        )


def refuse_figures(export: Export, figures: NDArray[np.float64], most: float = np.inf) -> None:
    """Refuse figures that are missing, negative or too large."""
    if np.isnan(figures).any():
        raise export.row_error(
            np.isnan(figures),
            lambda row: (
                f"The figure for {cell_name(row)} is missing. Fill it in, choose another "
                "--year, or leave the area out."
            ),
        )
    if (outside := (figures < 0) | (figures > most)).any():
        limit = "negative" if most == np.inf else f"outside 0 to {most:g}"
        raise export.row_error(outside, lambda row: f"{row[ex.TEXT]} is {limit}. Check the figure.")


def by_cell(export: Export, figures: NDArray[np.float64]) -> pd.Series:
    """The figures summed by area, sex and band."""
    cells = export.frame[CELL].assign(figure=figures)
    return cells.groupby(CELL, observed=True, sort=False)["figure"].sum(min_count=1)


def refuse_gaps(export: Export, rows: pd.DataFrame) -> None:
    faults = [
        Fault(
            export.file, None, None, f"Some ages of {cell_name(row)} have no row. Export them all."
        )
        for row in rows[rows["value"].isna()].rename(columns={"age_group": AGE}).to_dict("records")
    ]
    if faults:
        raise ex.refusal(faults)


def for_both_sexes(rows: pd.DataFrame) -> pd.DataFrame:
    """Rows that are for both sexes together, once for each."""
    if not (rows[SEX] == BOTH).all():
        return rows
    return pd.concat([rows.assign(sex=sex) for sex in ("male", "female")], ignore_index=True)


def cell_name(row: Mapping[Any, Any]) -> str:
    return ", ".join(str(row[name]) for name in [*CELL, PERIOD] if row.get(name)) or "this row"
