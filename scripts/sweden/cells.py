"""A public file's figures, read by the intake and held to the layout that is expected."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.intake import areas, labels
from rhs.intake.registers import sexes
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import TEXT, Export, listed
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.reading import read_export
from scripts.sweden.ages import SEXES, TOP_AGE, Banded

MEASURE, VALUE = "measure", "value"


def read(path: Path, *dimensions: str) -> Export:
    """The file, with no totals of sexes or ages, and with counties under their names."""
    export = read_export(path)
    for name in dimensions:
        if name not in export.frame:
            found = listed(export.dimensions)
            raise export.error(f"It has no {name}, only {found}. Fetch the whole table again.")
    if SEX in dimensions:
        sexes.read_sexes(export, Choices(sex_codes="scb"))
        export.keep(SEX, SEXES)
    if AGE in dimensions:
        export.keep(AGE, [age for age in export.labels(AGE) if not labels.is_total(age)])
        unread = [age for age in export.labels(AGE) if not labels.read_band(age)]
        export.refuse_labels(AGE, unread, "is not an age. Write it as 51, 50-59 or 100+.")
    if AREA in dimensions:
        export.refuse_labels(
            AREA,
            [area for area in export.labels(AREA) if not _area(area)],
            "is not a county. Write its code, such as 01, or 00 for Sweden.",
        )
        export.relabel(AREA, _area)
    return export


def _area(label: str) -> str | None:
    return areas.NATION if areas.is_nation(label) else areas.county(label)


def only(export: Export, dimension: str, label: str, advice: str = "Fetch it again.") -> Export:
    """The rows that have this label, in any of its spellings."""
    known = export.labels(dimension)
    found = [name for name in known if label in export.spellings(dimension, name)]
    if not found:
        raise export.error(f"It has no rows for {label}, only {listed(known)}. {advice}", dimension)
    part = export.copy()
    part.keep(dimension, found)
    return part


def figures(export: Export, most: float = math.inf, *, dash_is_zero: bool = False) -> pd.DataFrame:
    """The rows with their values. None is missing, out of range or given twice."""
    values = export.figures(dash_is_zero=dash_is_zero)
    if (is_bad := ~((values >= 0) & (values <= most))).any():
        wanted = "of 0 or more" if math.isinf(most) else f"from 0 to {most:g}"
        raise export.row_error(
            is_bad, lambda row: f"'{row[TEXT]}' is not a figure {wanted}. Write the published one."
        )
    if (is_repeat := export.frame.duplicated(export.dimensions)).any():
        raise export.row_error(is_repeat, lambda row: "An earlier row has these labels. Keep one.")
    return export.frame.assign(**{VALUE: values})


def bands(export: Export, youngest: int = 0) -> dict[str, int]:
    """Each band's first age. They must hold every age from the youngest, once."""
    found = sorted((band, age) for age in export.labels(AGE) if (band := labels.read_band(age)))
    expected = min([youngest, *(band.first for band, _ in found)])
    for band, age in found:
        if band.first != expected or band.first > TOP_AGE:
            message = f"The ages have a gap or an overlap before {age}, or run past {TOP_AGE}+."
            raise export.error(f"{message} Give each age once.", AGE)
        expected = band.last + 1
    if expected <= TOP_AGE:
        raise export.error(f"It has no ages from {expected}. Fetch the whole table again.", AGE)
    return {age: band.first for band, age in found}


def added_up(rows: pd.DataFrame, first_ages: dict[str, int]) -> Banded:
    """The sum of the rows for each sex and band. It is 0 where there are none."""
    values = np.zeros((len(SEXES), len(first_ages)))
    np.add.at(values, (_places(rows[SEX], SEXES), _places(rows[AGE], [*first_ages])), rows[VALUE])
    return Banded(list(first_ages.values()), values)


def whole(export: Export, rows: pd.DataFrame, first_ages: dict[str, int], what: str) -> Banded:
    """The figure for each sex and band, where each must have one row."""
    counts = added_up(rows.assign(**{VALUE: 1}), first_ages).values
    for sex, band in np.argwhere(counts != 1):
        place = f"{what}, {SEXES[sex]}, age {[*first_ages][band]}"
        raise export.error(f"It has {counts[sex, band]:.0f} rows for {place}. Give it one.")
    return added_up(rows, first_ages)


def _places(column: "pd.Series[str]", order: Sequence[str]) -> NDArray[np.intp]:
    places = {label: place for place, label in enumerate(order)}
    return np.array([places[label] for label in column.tolist()], dtype=np.intp)
