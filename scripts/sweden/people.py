"""The counties' people by single age, and their risk factors."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from rhs.errors import RhsError
from rhs.intake.areas import NATION
from rhs.intake.registers.names import AGE, AREA, PERIOD, SEX
from rhs.tabular.tables import Row
from scripts.sweden import cells, shipped
from scripts.sweden.ages import SEXES, TOP_AGE, Banded, Figures, mean, summed
from scripts.sweden.surveys import Levels


def read_counties(path: Path, month: str, counties: Sequence[str]) -> dict[str, Banded]:
    export = cells.read(path, AREA, AGE, SEX, PERIOD)
    export = cells.only(export, PERIOD, month, "Give one of those as --month.")
    rows, first_ages = cells.figures(export), cells.bands(export)
    return {
        county: cells.whole(export, rows[rows[AREA] == county], first_ages, county)
        for county in counties
    }


def spread(county: Banded, nation: Figures) -> Figures:
    """Each band's people, over its ages as the nation's are, and with the band's total kept.

    They are whole, since one decimal in the column would let a typed 416.682 pass for a fraction.
    """
    shares = county.values / summed(nation, county.first_ages)
    so_far = np.cumsum(nation * Banded(county.first_ages, shares).at_each_age(), axis=1)
    return np.diff(so_far.round(), axis=1, prepend=0)


def population_rows(area: str, people: Figures) -> list[Row]:
    return [
        {
            "area": area,
            "sex": sex,
            "age_group": f"{age}+" if age == TOP_AGE else str(age),
            "persons": float(persons),
        }
        for sex, by_age in zip(SEXES, people, strict=True)
        for age, persons in enumerate(by_age)
    ]


def national_level(levels: Levels, counties: Mapping[str, Banded]) -> float:
    """Sweden's own figure, or else the mean of the counties that have one, by their people."""
    if NATION in levels:
        return levels[NATION]
    sizes = {area: float(counties[area].values.sum()) for area in levels}
    return sum(levels[area] * size for area, size in sizes.items()) / sum(sizes.values())


def prevalence_rows(risk_factor: str, by_age: Figures, nation: Figures) -> list[Row]:
    means = {
        group["age_group"]: mean(by_age, nation, group["first_age"], group["last_age"])
        for group in shipped.rows("age_groups")
    }
    return [
        {
            "risk_factor": risk_factor,
            "sex": sex,
            "age_group": group,
            "prevalence": round(float(values[number]), 6),
        }
        for number, sex in enumerate(SEXES)
        for group, values in means.items()
    ]


def scaled_rows(national: Sequence[Row], county: str, level: float, sweden: float) -> list[Row]:
    """The national rows, times the county's level over Sweden's."""
    if any(row["prevalence"] * level > sweden for row in national):
        raise RhsError(
            f"The survey's {level:.1%} for {national[0]['risk_factor']} in {county}, against "
            f"Sweden's {sweden:.1%}, gives a prevalence over 100%. Mend the county's figure."
        )
    scaled = {"area": county, "scaled_to": round(level, 4)}
    return [
        row | scaled | {"prevalence": round(row["prevalence"] * level / sweden, 6)}
        for row in national
    ]
