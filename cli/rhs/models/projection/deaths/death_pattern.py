"""What a set already says of a series of death rates: its pattern by age, and its limits."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.editing import trial
from rhs.editing.edit import Edit
from rhs.inputs.reading import Inputs
from rhs.intake.labels import OLDEST
from rhs.intake.registers.names import SEX
from rhs.intake.registers.sexes import BOTH
from rhs.intake.seeds import records
from rhs.models.projection.deaths.death_causes import ALL
from rhs.models.projection.deaths.death_series import RATE

ByAge = NDArray[np.float64]
SEXES = ("male", "female")
DISEASES = "stg_life_table__disease_ages"


@dataclass(frozen=True)
class Pattern:
    """For one sex, at each age from 0."""

    source: str  # The set that the standard rates are from, if any has them.
    standard: ByAge
    # No disease may kill more people than die from all causes.
    lowest: ByAge
    highest: ByAge

    def allows(self, rates: float | ByAge, first: int, last: int) -> bool:
        ages = slice(first, last + 1)
        return bool(np.all((rates >= self.lowest[ages]) & (rates <= self.highest[ages])))


def nearest(inputs: Inputs, lineage: Sequence[str], cause: str, sex: str) -> pd.DataFrame:
    """The series that holds: that of the nearest set with rows."""
    stored = inputs["death_rates"].frame
    rows = stored[(stored["cause"] == cause) & (stored[SEX] == sex)]
    holder = next((name for name in lineage if name in set(rows["parameter_set"])), None)
    return rows[rows["parameter_set"] == holder].dropna(subset=["first_age", RATE])


def by_age(series: pd.DataFrame) -> ByAge:
    """The rate that holds at each age, or NaN below the first row."""
    rates = np.full(OLDEST + 1, np.nan)
    for row in records(series.sort_values("first_age")):
        rates[int(row["first_age"]) :] = row[RATE]
    return rates


def patterns(
    inputs: Inputs, own_set: Edit, lineage: Sequence[str], cause: str
) -> dict[str, Pattern]:
    """By sex. The standard is never the set's own rates, so a second import gives the same."""
    own_deaths, margin = _diseases(inputs, own_set)
    found = {}
    for sex in SEXES:
        series = nearest(inputs, lineage[1:], cause, sex)
        series = nearest(inputs, lineage[1:], ALL, sex) if series.empty else series
        rows = own_deaths[own_deaths[SEX] == sex]
        lowest, highest = np.zeros(OLDEST + 1), np.full(OLDEST + 1, np.inf)
        if cause == ALL:
            rows = rows[~rows["deaths_only"].astype(bool)]  # A run only warns of those.
            np.fmax.at(lowest, rows["age"].to_numpy(int), rows["deaths"].to_numpy(float) - margin)
        elif cause in set(rows["disease"]):
            highest = np.fmin(highest, by_age(nearest(inputs, lineage, ALL, sex)) + margin)
        standard = np.asarray(pd.Series(by_age(series)).bfill().fillna(1), np.float64)
        found[sex] = Pattern(next(iter(series["parameter_set"]), ""), standard, lowest, highest)
    men, women = found.values()
    both = Pattern(
        men.source,
        (men.standard + women.standard) / 2,
        np.maximum(men.lowest, women.lowest),
        np.minimum(men.highest, women.highest),
    )
    return found | {BOTH: both}


def _diseases(inputs: Inputs, own_set: Edit) -> tuple[pd.DataFrame, float]:
    """Each disease's deaths by sex and age, and by how much a run lets them pass all deaths."""
    preview = trial.preview_with(inputs, [own_set])
    if preview is None:
        return pd.DataFrame(columns=[SEX, "age", "disease", "deaths_only", "deaths"]), 0
    macro = preview.templates.macro
    rows = preview.frame(DISEASES, deaths=macro("implied_deaths")(DISEASES))
    return rows[rows["is_reached"]], float(macro("death_margin")())
