"""A new scenario, copied from another."""

from collections.abc import Callable
from dataclasses import replace

import pandas as pd

from rhs.editing.edit import Edit
from rhs.editing.names import existing_or_new, known_name
from rhs.editing.new_targets import with_new_targets
from rhs.editing.scenario_copy import NewScenario, as_edits
from rhs.errors import RhsError
from rhs.intake.inputs import Inputs
from rhs.model import Models


def new_scenario(
    inputs: Inputs, asked: NewScenario, models: Models, say: Callable[[str], None]
) -> list[Edit]:
    name = existing_or_new(inputs, "scenarios", "scenario_id", asked.name)
    if name in set(inputs["scenarios"].frame["scenario_id"]):
        raise RhsError(
            f"The scenario {name} exists. Choose another name, or edit it in scenarios.csv."
        )
    origin = known_name(inputs, "scenarios", "scenario_id", asked.origin)
    copies = {
        table: seed.frame[seed.frame["scenario_id"] == origin].assign(scenario_id=name)
        for table, seed in inputs.items()
        if "scenario_id" in seed.table.key
    }
    scenario = dict(copies["scenarios"].iloc[0]) | {"description": None, "description_sv": None}
    if asked.parameter_set:
        scenario["parameter_set"] = known_name(
            inputs, "parameter_sets", "parameter_set", asked.parameter_set
        )
    targeted = [model.name for model in models.values() if model.has_targets]
    if scenario["model"] not in targeted and (asked.reductions or asked.population_id):
        raise RhsError(
            f"--reduce and --population-id are for the {' or '.join(targeted)} model, and {origin} is not."
        )
    # A deleted scenario of that name may have left rows behind.
    clearing = [
        Edit(table, rows[:0], {"scenario_id": name})
        for table, rows in copies.items()
        if (inputs[table].frame["scenario_id"] == name).any()
    ]
    if scenario["model"] in targeted:
        if models[scenario["model"]].keeps_target_year and len(copies["targets"]):
            asked = replace(asked, by_year=asked.by_year or int(copies["targets"]["year"].max()))
        return clearing + with_new_targets(inputs, asked, scenario, copies, say)
    return clearing + as_edits(copies | {"scenarios": pd.DataFrame([scenario])}, name)
