"""Compares imported death rates with those that their set had."""

from collections.abc import Sequence
from datetime import date

import numpy as np
import pandas as pd

from rhs.inputs.reading import Inputs
from rhs.intake import countries, periods
from rhs.intake.labels import OLDEST
from rhs.intake.registers import geography
from rhs.intake.registers.ages import age_weights
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import PERIOD, SEX
from rhs.models.projection.deaths.death_causes import ALL
from rhs.models.projection.deaths.death_pattern import ByAge, by_age, nearest

# How many times more or fewer deaths than before earn a warning. Single ages differ more by chance.
FAR = 1.5
LARGEST_CAUSE = 0.5  # No one disease is behind a larger share of all deaths.
MOST_YEARS_OFF = 10
# A file that says that it is of another country, or of long ago, may give far shorter lives.
LONG_AGO, MOST_YEARS_SHORTER = 30, 60
ADVICE = "Check the file, its unit, and any population."


def compare(export: Export, inputs: Inputs, rows: pd.DataFrame, lineage: Sequence[str]) -> None:
    """One sex's rates, over the ages that the file has."""
    cause, sex = rows["cause"].iloc[0], rows[SEX].iloc[0]
    people, new = age_weights(inputs["age_structure"].frame)[sex], by_age(rows)
    new[np.arange(OLDEST + 1) > rows["last_age"].max()] = np.nan

    def times(other_cause: str) -> float | None:
        old = by_age(nearest(inputs, lineage, other_cause, sex))
        shared = ~np.isnan(old + new)
        deaths = (people * old)[shared].sum()
        return float((people * new)[shared].sum() / deaths) if deaths else None

    if (ratio := times(cause)) is not None and not 1 / FAR < ratio < FAR:
        export.warnings.append(
            f"The rates for {sex}s give {ratio:.3g} times the deaths of those that they replace. "
            f"{ADVICE}"
        )
    if cause == ALL:
        known = {name: by_age(nearest(inputs, [name], ALL, sex)) for name in lineage}
        _doubt_life_expectancy(export, sex, new, known)
    elif (share := times(ALL)) is not None and share > LARGEST_CAUSE:
        export.warnings.append(
            f"The rates for {sex}s make {cause} the cause of {share:.0%} of all deaths. {ADVICE}"
        )


def _doubt_life_expectancy(export: Export, sex: str, new: ByAge, known: dict[str, ByAge]) -> None:
    """Against the set that is nearest, so that a wrong import does not keep out the right one."""
    found = []
    for name, old in known.items():
        if len(ages := np.flatnonzero(~np.isnan(old + new))):
            years, usual = _years_lived(new[ages]), _years_lived(old[ages])
            found.append((abs(years - usual), years, usual, name, ages))
    if not found:
        return
    _, years, usual, name, ages = min(found, key=lambda one: one[0])
    shorter = MOST_YEARS_SHORTER if _is_far_away(export) else MOST_YEARS_OFF
    if not usual - shorter < years < usual + MOST_YEARS_OFF:
        start = f"age {ages[0]}" if ages[0] else "birth"
        span = f"at {start}" if ages[-1] == OLDEST else f"from {start} to age {ages[-1] + 1}"
        export.doubt(
            f"The rates give {sex}s a life expectancy {span} of {years:.0f} years, and those of "
            f"{name} give {usual:.0f}. {ADVICE}"
        )


def _years_lived(rates: ByAge) -> float:
    """Near enough for this check: those alive in the middle of each year."""
    return float(np.exp(rates / 2 - np.cumsum(rates)).sum())


def _is_far_away(export: Export) -> bool:
    stated = export.labels(PERIOD) or periods.IN_HEADING.findall(export.title)
    is_old = bool(stated) and "" < max(stated)[:4] < str(date.today().year - LONG_AGO)
    return is_old or any(
        code != countries.SWEDEN for code in geography.countries_of(export).values()
    )
