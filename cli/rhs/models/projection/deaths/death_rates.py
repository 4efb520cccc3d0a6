"""Death rates from all causes or one disease, as a whole series in a set of the user's own."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from rhs.editing import parameter_sets
from rhs.editing.edit import Edit
from rhs.errors import RhsError
from rhs.importers import common
from rhs.importers.people import People
from rhs.inputs.reading import Inputs
from rhs.intake.labels import OLDEST
from rhs.intake.registers.ages import Weights, age_weights
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import SEX
from rhs.intake.seeds import records
from rhs.models.projection.deaths import (
    death_closing,
    death_comparison,
    death_counts,
    death_pattern,
    death_reach,
    death_series,
)
from rhs.models.projection.deaths.death_causes import ALL, Cause
from rhs.models.projection.deaths.death_pattern import by_age, nearest
from rhs.models.projection.deaths.death_pooling import Series, pooled
from rhs.models.projection.deaths.death_series import RATE

MODEL, DEFAULT, EXAMPLE = "projection", "sweden_2024_reviewed", "projection_example"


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

    people = People.of(inputs, wanted.population_id) if wanted.population_id else None
    if people:
        rows = death_counts.rates(export, inputs, asked, cause, people)
    else:
        rows = death_closing.closed_table(export, asked, cause, wanted.per)
    series = death_series.by_sex(export, rows)
    patterns = death_pattern.patterns(inputs, own_set, lineage, cause.name)
    weights = _weights(inputs, people)
    parts = [
        pooled(export, Series(own, patterns[sex], weights[sex], cause.name == ALL))
        for own in series
        for sex in own[SEX].unique()
    ]
    rows = common.for_both_sexes(pd.concat(parts, ignore_index=True))
    rows = rows.assign(parameter_set=lineage[0], cause=cause.name)

    others = []
    for sex in death_pattern.SEXES:
        if len(own := rows[rows[SEX] == sex]):
            death_comparison.compare(export, inputs, own, lineage)
            inherited = nearest(inputs, lineage[1:], cause.name, sex)
            others.append(death_reach.other_ages(export, own, inherited, patterns[sex]))
        elif not cause.only_sex:
            has_rates = not nearest(inputs, lineage, cause.name, sex).empty
            others.append(death_reach.other_sex(export, rows.assign(sex=sex), has_rates=has_rates))
    return [own_set, *_edits(inputs, rows, pd.concat(others, ignore_index=True), lineage)]


def _weights(inputs: Inputs, people: People | None) -> Weights:
    """People by age, for spreading a band. Above the oldest, each age has half of the one before."""
    structure = age_weights(inputs["age_structure"].frame)
    found = people.by_age(structure) if people else structure
    few = 1e-6 * 0.5 ** np.maximum(np.arange(OLDEST + 1) - death_series.VERY_OLD, 0)
    return {sex: persons + few for sex, persons in found.items()}


def _edits(
    inputs: Inputs, rows: pd.DataFrame, others: pd.DataFrame, lineage: Sequence[str]
) -> list[Edit]:
    """The rows for other ages, and then the file's, which replace the rest of the set's series."""
    name, cause = lineage[0], rows["cause"].iloc[0]
    before = {sex: by_age(nearest(inputs, lineage, cause, sex)) for sex in death_pattern.SEXES}
    old = [before[row[SEX]][row["first_age"]] for row in records(rows)]
    stored = inputs["death_rates"].frame
    stored = stored[(stored["parameter_set"] == name) & (stored["cause"] == cause)]
    kept = {(row[SEX], row["first_age"]) for row in records(others)}
    edit = Edit(
        "death_rates",
        rows,
        measures=[RATE],
        old_values={RATE: [None if np.isnan(rate) else float(rate) for rate in old]},
        warns=False,
        removes=[
            row
            for row in records(stored[stored[SEX].isin(rows[SEX])])
            if (row[SEX], row["first_age"]) not in kept
        ],
    )
    return [Edit("death_rates", others.assign(parameter_set=name))] * bool(kept) + [edit]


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
