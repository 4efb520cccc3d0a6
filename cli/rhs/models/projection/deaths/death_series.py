"""Makes rates by band a series with no gap, whose last row may hold for all older ages."""

from typing import Any

import numpy as np
import pandas as pd

from rhs.errors import Fault
from rhs.importers import common
from rhs.intake.labels import OLDEST, Band
from rhs.intake.registers import export as ex
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, SEX
from rhs.intake.registers.sexes import BOTH
from rhs.models.projection.deaths.death_causes import ALL, Cause
from rhs.models.projection.deaths.death_cells import FIGURE

RATE = "death_rate"
PROBLEM = "problem"  # Why a row has no rate, or nothing.
MISSING, NOBODY, CERTAIN, TOO_HIGH = (
    "the figure is missing",
    "there are no person-years",
    "the probability of dying is 1, which is no finite rate",
    "the death rate is too high to be right",
)
HIGHEST, HIGHEST_BEFORE_OLD = 5, 0.5  # Per person-year. The first is the limit of the seed.
# From the first age so few are alive that a table may stop. From the second, it may stop and go on.
OLD, VERY_OLD = 85, 100


def over_person_years(rows: pd.DataFrame, person_years: pd.Series) -> pd.DataFrame:
    """The rates of rows whose figures are deaths."""
    rates = rows[FIGURE] / person_years.where(person_years > 0)
    return rows.assign(death_rate=rates, problem=np.where(person_years <= 0, NOBODY, ""))


def as_series(export: Export, rows: pd.DataFrame, cause: Cause) -> pd.DataFrame:
    """Sex, first and last age and rate, for each sex up to its last good row."""
    problems = rows[PROBLEM].mask((rows[PROBLEM] == "") & rows[RATE].isna(), MISSING)
    highest = np.where(rows["first_age"] < OLD, HIGHEST_BEFORE_OLD, HIGHEST)
    rows = rows.assign(**{PROBLEM: problems.mask(rows[RATE] > highest, TOO_HIGH)})
    parts = [_to_last_good(export, own) for _, own in rows.groupby(SEX, sort=False)]
    for series in parts:
        _say_reach(export, series, cause)
    rows = common.for_both_sexes(pd.concat(parts, ignore_index=True))
    return rows[[SEX, "first_age", "last_age"]].assign(**{RATE: rows[RATE].round(10)})


def _to_last_good(export: Export, rows: pd.DataFrame) -> pd.DataFrame:
    is_bad = (rows[PROBLEM] != "").to_numpy()
    if not is_bad.any():
        return rows
    good, rest = rows.iloc[: is_bad.argmax()], rows.iloc[is_bad.argmax() :]
    first = rest.iloc[0]
    if good.empty or not _may_be_left(rest):
        raise ex.refusal([_fault(export, row) for row in rows[is_bad].head(20).to_dict("records")])
    export.notes.append(
        f"Left out for {_people(first[SEX])}: ages {Band(first['first_age'], rest['last_age'].max())}"
        f", as at {first[AGE]} {first[PROBLEM]}. The rate at {good[AGE].iloc[-1]} holds for them."
    )
    return good


def _may_be_left(rest: pd.DataFrame) -> bool:
    """True if the rows from the first bad one on are only the very top of the table."""
    first, problems = rest.iloc[0], set(rest[PROBLEM])
    if first["first_age"] >= VERY_OLD or (problems == {CERTAIN} and len(rest) == 1):
        return True
    has_deaths = (rest.loc[rest[PROBLEM] == NOBODY, FIGURE] > 0).any()
    is_empty = problems <= {NOBODY, MISSING, CERTAIN} and not has_deaths
    return bool(is_empty and (first["first_age"] >= OLD or problems == {NOBODY}))


def _fault(export: Export, row: dict[Any, Any]) -> Fault:
    advice = {
        MISSING: "Fill it in for every area that is taken, or choose another --year.",
        NOBODY: "Check them, or the population. Only the oldest ages may be without.",
        CERTAIN: "Check the figure and its unit. Only a table's last row may be so.",
        TOO_HIGH: "Check the figure, its unit, and any population.",
    }[row[PROBLEM]]
    line, column = (None if pd.isna(row[name]) else row[name] for name in (ex.LINE, ex.COLUMN))
    message = f"For {_people(row[SEX])} aged {row[AGE]}, {row[PROBLEM]}. {advice}"
    return Fault(export.file, int(line) if line else None, column, message)


def _say_reach(export: Export, series: pd.DataFrame, cause: Cause) -> None:
    first, last = series.iloc[0], series.iloc[-1]
    whose = f"The rates for {_people(first[SEX])}"
    if first["first_age"] > 0:
        export.warnings.append(
            f"{whose} start at age {first['first_age']}. Younger ages have none, not even from the "
            "set that this one is based on, so a run with younger people is refused."
        )
    if last["last_age"] < OLDEST:
        is_early = last["last_age"] < VERY_OLD - 1
        (export.warnings if is_early else export.notes).append(
            f"{whose} end at age {last['last_age']}. The last holds for all older ages"
            + (", where it is probably too low." if is_early else ".")
        )
    elif last["first_age"] < OLD:
        export.warnings.append(
            f"{whose} end in the wide band {last[AGE]}. Its rate is probably too low for the oldest."
        )
    if cause.name == ALL and last[RATE] == 0:
        export.warnings.append(
            f"{whose} end in 0 at {last[AGE]}, so nobody older would die. Join the oldest ages in "
            "one open band."
        )


def _people(sex: str) -> str:
    return "both sexes" if sex == BOTH else f"{sex}s"
