"""The national public health survey, as fractions: by age and sex, and by county."""

from collections.abc import Collection
from pathlib import Path

from rhs.intake.areas import NATION
from rhs.intake.registers.export import TEXT, Export, is_missing, listed
from rhs.intake.registers.names import AGE, AREA, PERIOD, SEX
from scripts.sweden import cells
from scripts.sweden.ages import Banded
from scripts.sweden.cells import MEASURE, VALUE

YOUNGEST = 16
CONDITIONS = {"diabetes": "Diabetes", "obesity": "Obesitas (BMI 30,0 eller högre)"}
Levels = dict[str, float]  # By area.


def read_smoothed(path: Path, years: Collection[int]) -> dict[int, Banded]:
    """The agency's smoothed figures for one risk factor, by year."""
    export = cells.read(path, SEX, AGE, PERIOD)
    advice = "Give another --smoothed-year."
    return {
        year: _by_age(cells.only(export, PERIOD, str(year), advice), str(year), 1) for year in years
    }


def read_national(path: Path, year: int) -> dict[str, Banded]:
    export = cells.read(path, "condition", AGE, SEX, PERIOD)
    export = cells.only(export, PERIOD, str(year), "Name the file after its own year.")
    return {
        name: _by_age(cells.only(export, "condition", label), label, 100)
        for name, label in CONDITIONS.items()
    }


def read_smoking_and_activity(
    path: Path, window: str, counties: Collection[str]
) -> dict[str, Levels]:
    export = cells.only(cells.read(path, "label", AREA, PERIOD), PERIOD, window)
    smoking, active = (
        _by_area(cells.only(export, "label", indicator), indicator, [NATION, *counties])
        for indicator in ("Daglig tobaksrökning", "Fysiskt aktiva minst 150 min/vecka")
    )
    return {"smoking": smoking, "inactivity": {area: 1 - share for area, share in active.items()}}


def read_weight_and_drinking(path: Path) -> dict[str, Levels]:
    """The table has no row for Sweden, and may lack a county."""
    export = cells.read(path, AREA, MEASURE)
    export.keep(TEXT, [text for text in export.labels(TEXT) if not is_missing(text)])
    columns = {"obesity": "bmi25_plus_pct", "alcohol": "risky_drinking_pct"}
    return {
        name: _by_area(cells.only(export, MEASURE, column), column, [])
        for name, column in columns.items()
    }


def _by_age(export: Export, what: str, per: int) -> Banded:
    found = cells.whole(export, cells.figures(export, per), cells.bands(export, YOUNGEST), what)
    return Banded(found.first_ages, found.values / per)


def _by_area(export: Export, what: str, needed: Collection[str]) -> Levels:
    rows = cells.figures(export, 100)
    if (is_extreme := (rows[VALUE] < 1) | (rows[VALUE] > 99)).any():
        raise export.row_error(is_extreme, lambda row: "Write the share in per cent, as 12.5.")
    if lacking := [area for area in needed if area not in export.labels(AREA)]:
        raise export.error(f"It has no row of {what} for {listed(lacking)}. Add them.", AREA)
    return dict(zip(rows[AREA], rows[VALUE] / 100, strict=True))
