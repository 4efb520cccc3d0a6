"""Death rates from all causes or one disease, as a whole series in a set of the user's own."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.editing import parameter_sets
from rhs.editing.edit import Edit
from rhs.errors import RhsError
from rhs.importers.people import People
from rhs.intake.inputs import Inputs
from rhs.intake.labels import OLDEST
from rhs.intake.registers.ages import age_weights
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import SEX
from rhs.intake.seeds import records
from rhs.models.projection.deaths import death_counts, death_tables
from rhs.models.projection.deaths.death_causes import ALL, Cause
from rhs.models.projection.deaths.death_series import RATE

MODEL, DEFAULT, EXAMPLE = "projection", "sweden_2024", "projection_example"
# How many times more or fewer deaths than before earn a warning. Single ages differ more by chance.
FAR = 1.5
LARGEST_CAUSE = 0.5  # No one disease is behind a larger share of all deaths.


@dataclass(frozen=True)
class DeathRates:
    parameter_set: str
    based_on: str | None = None
    cause: str = ALL
    population_id: str | None = None  # Then the figures are numbers of deaths.
    per: int | None = None


def import_death_rates(
    export: Export, inputs: Inputs, asked: Choices, wanted: DeathRates
) -> list[Edit]:
    own_set = parameter_sets.own_set(inputs, wanted.parameter_set, wanted.based_on, DEFAULT, MODEL)
    lineage = parameter_sets.lineage_of_own(inputs, own_set)
    if lineage[0] not in set(inputs["parameter_sets"].frame["parameter_set"]):
        _check_parent(export, inputs, lineage)
    cause = Cause.of(inputs, wanted.cause)
    if cause.name != ALL:
        _check_disease(export, inputs, lineage, cause.name)

    if wanted.population_id:
        people = People.of(inputs, wanted.population_id)
        rows = death_counts.rates(export, inputs, asked, cause, people)
    else:
        rows = death_tables.rates(export, asked, cause, wanted.per)
    rows = rows.assign(parameter_set=lineage[0], cause=cause.name)

    stored = inputs["death_rates"].frame
    before = {sex: _nearest(stored, lineage, cause.name, sex) for sex in ("male", "female")}
    for sex, series in before.items():
        if sex in set(rows[SEX]):
            _compare(export, inputs, rows[rows[SEX] == sex], lineage)
        elif not cause.only_sex:
            other = "has none yet, which a run needs" if series.empty else "keeps its death rates"
            export.warnings.append(f"The figures are for one sex. The other, {sex}, {other}.")
    old = [_by_age(before[row[SEX]])[row["first_age"]] for row in records(rows)]
    is_own = (stored["parameter_set"] == lineage[0]) & (stored["cause"] == cause.name)
    edit = Edit(
        "death_rates",
        rows,
        measures=[RATE],
        old_values={RATE: [None if np.isnan(rate) else float(rate) for rate in old]},
        warns=False,
        removes=records(stored[is_own & stored[SEX].isin(rows[SEX])]),
    )
    return [own_set, edit]


def _rows_of(inputs: Inputs, table: str, lineage: Sequence[str]) -> pd.DataFrame:
    rows = inputs[table].frame
    return rows[rows["parameter_set"].isin(lineage)]


def _check_parent(export: Export, inputs: Inputs, lineage: Sequence[str]) -> None:
    """A new set may be based on one of any model that has relative risks."""
    name, parent = lineage[:2]
    sets = inputs["parameter_sets"].frame
    models = dict(zip(sets["parameter_set"], sets["model"], strict=True))
    with_risks = {models.get(other) for other in inputs["relative_risks"].frame["parameter_set"]}
    if models[parent] not in {MODEL, *with_risks}:
        raise RhsError(
            f"{parent} is a set for the {models[parent]} model. Give --based-on a set for the "
            f"projection or the impact model, such as {DEFAULT}."
        )
    export.notes.append(f"{name} is a new set for the projection, based on {parent}.")
    if EXAMPLE in lineage:
        export.warnings.append(
            f"{name} inherits the chronic rates of {EXAMPLE}, which are illustrative. Give it its "
            "own in chronic_diseases.csv before you rely on its results."
        )
    if _rows_of(inputs, "population_utilities", lineage).empty:
        export.warnings.append(
            f"{name} has no rows in population_utilities.csv, which a run needs. Add them."
        )


def _check_disease(export: Export, inputs: Inputs, lineage: Sequence[str], disease: str) -> None:
    if disease in set(_rows_of(inputs, "chronic_diseases", lineage)["disease"]):
        raise RhsError(
            f"{disease} is chronic in {lineage[0]}, so its deaths follow from its case fatality and "
            "would count twice. To change them, edit case_fatality in chronic_diseases.csv."
        )
    if disease not in set(_rows_of(inputs, "relative_risks", lineage)["disease"]):
        export.warnings.append(
            f"{lineage[0]} has no relative risk for {disease}, so it has no effect."
        )


def _nearest(stored: pd.DataFrame, lineage: Sequence[str], cause: str, sex: str) -> pd.DataFrame:
    """The series that holds before the import: that of the nearest set with rows."""
    rows = stored[(stored["cause"] == cause) & (stored[SEX] == sex)]
    holder = next((name for name in lineage if name in set(rows["parameter_set"])), None)
    return rows[rows["parameter_set"] == holder]


def _by_age(series: pd.DataFrame) -> NDArray[np.float64]:
    """The rate that holds at each age, or NaN below the first row."""
    rates = np.full(OLDEST + 1, np.nan)
    for row in records(series.dropna(subset=["first_age", RATE]).sort_values("first_age")):
        rates[int(row["first_age"]) :] = row[RATE]
    return rates


def _compare(export: Export, inputs: Inputs, rows: pd.DataFrame, lineage: Sequence[str]) -> None:
    """Warn where one sex's rates give far other numbers of deaths than the set's did."""
    cause, sex = rows["cause"].iloc[0], rows[SEX].iloc[0]
    people, new = age_weights(inputs["age_structure"].frame)[sex], _by_age(rows)

    def times(other_cause: str) -> float | None:
        old = _by_age(_nearest(inputs["death_rates"].frame, lineage, other_cause, sex))
        shared = ~np.isnan(old + new) & (np.arange(OLDEST + 1) <= rows["last_age"].max())
        deaths = (people * old)[shared].sum()
        return float((people * new)[shared].sum() / deaths) if deaths else None

    advice = "Check the file, its unit, and any population."
    if (ratio := times(cause)) is not None and not 1 / FAR < ratio < FAR:
        export.warnings.append(
            f"The rates for {sex}s give {ratio:.3g} times the deaths of those that they replace. "
            f"{advice}"
        )
    if cause != ALL and (share := times(ALL)) is not None and share > LARGEST_CAUSE:
        export.warnings.append(
            f"The rates for {sex}s make {cause} the cause of {share:.0%} of all deaths. {advice}"
        )
