"""A population together with the prevalence that its areas borrow from their counties."""

from dataclasses import dataclass

from rhs.editing import county_prevalence
from rhs.editing.area_names import Areas
from rhs.editing.edit import Edit
from rhs.editing.names import existing_or_new, known_name
from rhs.errors import RhsError
from rhs.importers import common
from rhs.importers.people import People
from rhs.importers.population import import_population
from rhs.inputs.reading import Inputs
from rhs.intake import places
from rhs.intake.areas import area_key
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export, listed
from rhs.intake.seeds import records


@dataclass(frozen=True)
class OwnPopulation:
    population_id: str
    all_ages: bool = False
    prevalence_from: str | None = None


def import_own_population(
    export: Export, inputs: Inputs, asked: Choices, wanted: OwnPopulation
) -> list[Edit]:
    """A population that has borrowed before borrows again, so that its rows follow its areas."""
    name = existing_or_new(inputs, "population", "population_id", wanted.population_id)
    lender = _lender(inputs, name, wanted.prevalence_from)
    keeps_ages = wanted.prevalence_from or (lender and _has_own_bands(inputs, name))
    all_ages = wanted.all_ages or bool(keeps_ages and not (asked.age_groups or asked.split_bands))
    (people,) = import_population(export, inputs, asked, name, all_ages)
    names = list(people.rows["area"].unique())
    areas = Areas(name, names, places.locate(names))
    if not lender:
        _hint(export, inputs, areas)
        return [people]
    edits, note = county_prevalence.borrow(inputs, lender, areas)
    export.notes.append(note)
    _warn_of_lost_areas(export, inputs, areas)
    return [people, *edits]


def _lender(inputs: Inputs, name: str, asked: str | None) -> str | None:
    lender = county_prevalence.lender_of(inputs, name) if asked is None else asked
    if lender is None:
        return None
    advice = "Name the one to take the prevalence of with --prevalence-from."
    lender = known_name(inputs, "population", "population_id", lender, advice)
    if lender == name:
        raise RhsError(
            f"{name} cannot take its prevalence from itself. Choose another --population-id."
        )
    return lender


def _has_own_bands(inputs: Inputs, name: str) -> bool:
    is_stored = name in set(inputs["population"].frame["population_id"])
    return not (
        is_stored and set(People.of(inputs, name).bands) <= set(common.known_groups(inputs))
    )


def _hint(export: Export, inputs: Inputs, areas: Areas) -> None:
    name = areas.population_id
    if county_prevalence.stored_rows(inputs, name):
        return
    lenders = inputs["prevalence"].frame.dropna(subset="area")["population_id"].unique()
    if able := [lender for lender in lenders if county_prevalence.can_lend(inputs, lender, areas)]:
        export.notes.append(
            f"{name} has no prevalence yet. To give each area its county's, import it with "
            f"--prevalence-from {' or '.join(able)}."
        )


def _warn_of_lost_areas(export: Export, inputs: Inputs, areas: Areas) -> None:
    """The user's own rows are never removed, though they may name an area that is gone."""
    name, kept = areas.population_id, set(map(area_key, areas.names))
    scenarios = inputs["scenarios"].frame
    users = scenarios.loc[scenarios["population_id"] == name, "scenario_id"]
    named = {"prevalence": county_prevalence.own_rows(inputs, name)}
    for table in ("scenario_areas", "targets"):
        frame = inputs[table].frame
        named[table] = records(frame[frame["scenario_id"].isin(users)])
    for table, rows in named.items():
        if lost := {r["area"] for r in rows if r["area"] and area_key(r["area"]) not in kept}:
            export.warnings.append(
                f"{inputs[table].file_name} has rows of yours for {listed(sorted(lost))}, which "
                f"{name} no longer has. Remove or rename them before a run."
            )
