"""Finds the public files in a folder, and reads them."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from rhs.errors import RhsError
from scripts.sweden import counts, deaths, people, shipped, surveys
from scripts.sweden.ages import Banded
from scripts.sweden.edition import Edition
from scripts.sweden.register import Register

SMOOTHED = ("smoking", "inactivity", "alcohol")
SURVEY_YEARS = 4  # A county's figure pools this many.


@dataclass(frozen=True)
class Files:
    population: counts.Counts
    register: Register
    causes: deaths.Causes
    counties: dict[str, Banded]
    smoothed: dict[str, dict[int, Banded]]  # By risk factor and year.
    survey_year: int
    survey: dict[str, Banded]
    window: str
    levels: dict[str, surveys.Levels]  # By risk factor.


def read_folder(folder: Path, edition: Edition, say: Callable[[str], None]) -> Files:
    if not folder.is_dir():
        raise RhsError(f"{folder} is not a folder. Name the one that holds the public files.")

    def take(pattern: str, up_to: int | None = edition.year) -> Path:
        path = find(folder, pattern, up_to)
        say(f"Reading {path.relative_to(folder).as_posix()}")
        return path

    population = counts.read_population(take("pop_counts_scb.csv"))
    register = Register(
        counts.read_stocks(take("stocks.csv")), counts.read_flows(take("flows.csv"))
    )
    # A year that cannot be had at all is refused before any option is asked for.
    population.each(edition.year, counts.PEOPLE)
    register.deaths([edition.year])

    names = [row["area"] for row in shipped.rows("counties")]
    causes = take("deaths_icd_age_sex_*")
    survey = take("national_diabetes_obesity_depression_age_sex_*")
    weight = take("county_bmi25_smoking_alcohol_*")
    window = f"{_year(weight) - SURVEY_YEARS + 1}-{_year(weight)}"
    habits = take("county_daily_smoking_and_activity_*", None)
    counties = take("pop_county_10yr_sex_*", int(edition.month[:4]))
    return Files(
        population,
        register,
        deaths.read_causes(causes, _year(causes)),
        people.read_counties(counties, edition.month, names),
        {
            name: surveys.read_smoothed(take(f"*prev_{name}.csv"), edition.smoothed_years)
            for name in SMOOTHED
        },
        _year(survey),
        surveys.read_national(survey, _year(survey)),
        window,
        surveys.read_smoking_and_activity(habits, window, names)
        | surveys.read_weight_and_drinking(weight),
    )


def find(folder: Path, pattern: str, up_to: int | None) -> Path:
    """The file of that name. Where names end in years, it is the latest up to this one."""
    found = sorted(path for path in folder.rglob(pattern) if path.is_file())
    if is_dated := pattern.endswith("*"):
        years = [year for year in map(_year, found) if 0 < year <= (up_to or year)]
        latest = max(years, default=None)
        found = [path for path in found if _year(path) == latest]
    if not found:
        limit = f" up to {up_to}" if up_to else ""
        dated = f", with a year{limit} in place of the star" if is_dated else ""
        raise RhsError(
            f"No file under {folder} is named {pattern}{dated}. docs/how-to/rebuild-sweden.md says where "
            "to get it."
        )
    if len(found) > 1:
        raise RhsError(f"Both {found[0]} and {found[1]} fit {pattern}. Move one out of the folder.")
    return found[0]


def _year(path: Path) -> int:
    return max(map(int, re.findall(r"(?<!\d)\d{4}(?!\d)", path.name)), default=0)
