"""Makes rates by band a series with no gap, or refuses the rows that leave one."""

import numpy as np
import pandas as pd

from rhs.errors import Fault, RhsError
from rhs.intake.labels import Band
from rhs.intake.registers import export as ex
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, SEX
from rhs.intake.registers.sexes import BOTH
from rhs.models.projection.deaths.death_cells import FIGURE

RATE, PERSON_YEARS = "death_rate", "person_years"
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
ENOUGH_DEATHS = 20  # The usual limit for a reliable rate, whose standard error is then 22%.


def over_person_years(rows: pd.DataFrame, person_years: pd.Series) -> pd.DataFrame:
    """The rates of rows whose figures are deaths."""
    rates = rows[FIGURE] / person_years.where(person_years > 0)
    problems = np.where(person_years <= 0, NOBODY, "")
    return rows.assign(death_rate=rates, person_years=person_years, problem=problems)


def by_sex(export: Export, rows: pd.DataFrame) -> list[pd.DataFrame]:
    """Each sex's rows, up to the last that has a rate or deaths. Any with a problem can be pooled."""
    problems = rows[PROBLEM].mask((rows[PROBLEM] == "") & rows[RATE].isna(), MISSING)
    highest = np.where(rows["first_age"] < OLD, HIGHEST_BEFORE_OLD, HIGHEST)
    rows = rows.assign(**{PROBLEM: problems.mask(rows[RATE] > highest, TOO_HIGH)})
    trimmed = _to_last_death if PERSON_YEARS in rows else _to_last_rate
    return [trimmed(export, own) for _, own in rows.groupby(SEX, sort=False)]


def _to_last_rate(export: Export, rows: pd.DataFrame) -> pd.DataFrame:
    is_bad = (rows[PROBLEM] != "").to_numpy()
    if not is_bad.any():
        return rows
    rest = rows.iloc[is_bad.argmax() :]
    first, problems = rest["first_age"].iloc[0], set(rest[PROBLEM])
    is_closing = problems == {CERTAIN} and len(rest) == 1
    is_top = first >= VERY_OLD or is_closing or (first >= OLD and problems <= {MISSING, CERTAIN})
    if is_bad[0] or not is_top:
        raise refusal(export, rows)
    return _without_top(export, rows, len(rest))


def _to_last_death(export: Export, rows: pd.DataFrame) -> pd.DataFrame:
    """The oldest may be so few that someone dies at an age where nobody was counted."""
    is_empty = rows[PROBLEM].isin([NOBODY, MISSING]) & ~(rows[FIGURE] > 0)
    is_empty &= (rows[PROBLEM] == NOBODY) | (rows["first_age"] >= OLD)
    top = int(is_empty[::-1].cummin().sum())
    kept = rows.iloc[: len(rows) - top]
    is_few = (
        (kept["first_age"] >= OLD) & (kept[PROBLEM] != MISSING) & (kept[FIGURE] < ENOUGH_DEATHS)
    )
    is_wrong = (kept[PROBLEM] != "") & ~is_few & (kept["first_age"] < VERY_OLD)
    if kept.empty or is_wrong.any():
        raise refusal(export, rows if kept.empty else kept[is_wrong])
    kept = _without_top(export, rows, top)
    years = kept[PERSON_YEARS].where(kept[FIGURE].notna())
    return kept.assign(**{FIGURE: kept[FIGURE].fillna(0), PERSON_YEARS: years.fillna(0)})


def _without_top(export: Export, rows: pd.DataFrame, count: int) -> pd.DataFrame:
    if count:
        first = rows.iloc[-count]
        export.notes.append(
            f"Left out for {people_of(first[SEX])}: ages {Band(first['first_age'], rows['last_age'].max())}"
            f", as at {first[AGE]} {first[PROBLEM]}."
        )
    return rows.iloc[: len(rows) - count]


def refusal(export: Export, rows: pd.DataFrame) -> RhsError:
    """For the rows that have a problem."""
    advice = {
        MISSING: "Fill it in for every area that is taken, or choose another --year.",
        NOBODY: "Check them, or the population. Only the oldest ages may be without.",
        CERTAIN: "Check the figure and its unit. Only a table's last row may be so.",
        TOO_HIGH: "Check the figure, its unit, and any population.",
    }
    faults = []
    for _, row in rows[rows[PROBLEM] != ""].head(20).iterrows():
        column, line = place_of(row)
        message = (
            f"For {people_of(row[SEX])} aged {row[AGE]}, {row[PROBLEM]}. {advice[row[PROBLEM]]}"
        )
        faults.append(Fault(export.file, line, column, message))
    return ex.refusal(faults)


def place_of(row: pd.Series) -> tuple[str | None, int | None]:
    """A row's column and line in the file."""
    line, column = (None if pd.isna(row[name]) else row[name] for name in (ex.LINE, ex.COLUMN))
    return column, int(line) if line else None


def people_of(sex: str) -> str:
    return "both sexes" if sex == BOTH else f"{sex}s"
