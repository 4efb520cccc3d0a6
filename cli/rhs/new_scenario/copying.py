"""A new scenario, copied from another."""

from collections.abc import Callable
from pathlib import Path

from rhs.declarations.schema import LINE
from rhs.editing.edit import Edit, applied
from rhs.editing.names import existing_or_new, known_name, refuse_unreadable
from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.intake.seeds import records
from rhs.model_interface.model import Models
from rhs.new_scenario import areas, horizon, method, population, programme
from rhs.new_scenario.calendar import settle_base_year
from rhs.new_scenario.draft import Draft, NewScenario
from rhs.new_scenario.draws import settle_draws
from rhs.new_scenario.money import settle_price_year
from rhs.new_scenario.start import start_with_programme
from rhs.new_scenario.targets import set_targets
from rhs.quoting import shell
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request


def new_scenario(
    asked: NewScenario,
    models: Models,
    inputs: Inputs,
    say: Callable[[str], None],
    warn: Callable[[str], None],
) -> list[Edit]:
    draft = copy_of(inputs, asked, say, warn)
    method.choose_model(draft, models)
    if models[draft.scenario["model"]].has_targets:
        _change(draft, models)
    else:
        _refuse_changes(draft, models)
    return draft.edits()


def copy_of(
    inputs: Inputs, asked: NewScenario, say: Callable[[str], None], warn: Callable[[str], None]
) -> Draft:
    refuse_unreadable(asked.name, asked.description or "")
    name = existing_or_new(inputs, "scenarios", "scenario_id", asked.name)
    if name in set(inputs["scenarios"].frame["scenario_id"]):
        raise RhsError(
            f"The scenario {name} exists. Choose another name, or edit it in scenarios.csv."
        )
    origin = known_name(inputs, "scenarios", "scenario_id", asked.origin)
    rows = {
        table: seed.frame[seed.frame["scenario_id"] == origin].assign(scenario_id=name)
        for table, seed in inputs.items()
        if "scenario_id" in seed.table.key
    }
    row = records(rows["scenarios"])[0]
    if row["model"] is None:
        raise RhsError(f"{origin} has no model. Give it one in scenarios.csv.")
    description = " ".join((asked.description or "").split()) or None
    scenario = row | {"description": description, "description_sv": None}
    return Draft(inputs, asked, row | {"scenario_id": origin}, scenario, rows, say, warn)


def _change(draft: Draft, models: Models) -> None:
    """Make the changes that were asked for, and drop what of the copy no longer fits them."""
    asked, copied = draft.asked, dict(draft.rows)
    settle_price_year(draft)
    population.choose_population(draft)
    settle_base_year(draft)
    horizon.set_horizon(draft)
    areas.limit_areas(draft)
    both = (models[row["model"]] for row in (draft.origin, draft.scenario))
    set_targets(draft, any(model.keeps_target_year for model in both))
    programme.set_programme(draft)
    start_with_programme(draft, copied["programme_costs"])
    programme.join_effects(draft)
    untargeted = set(copied["targets"]["risk_factor"]) - set(draft.rows["targets"]["risk_factor"])
    has_less = untargeted or len(draft.rows["programme_costs"]) < len(copied["programme_costs"])
    if (has_less or asked.population_id or asked.areas) and len(draft.rows[draft.intervals]):
        _drop_idle_intervals(draft)
    settle_draws(draft)


def _refuse_changes(draft: Draft, models: Models) -> None:
    asked = draft.asked
    options = {
        "--area": asked.areas,
        "--reduce": asked.reductions,
        "--population-id": asked.population_id,
        "--horizon": asked.horizon,
        "--base-year": asked.base_year,
        "--programme-cost": asked.programme,
    }
    if given := [option for option, value in options.items() if value]:
        targeted = " or ".join(model.name for model in models.values() if model.has_targets)
        origin, advice = draft.origin["scenario_id"], "Copy another scenario with --from."
        if models[draft.scenario["model"]].has_plans:
            command = f"rhs plan {shell.quoted(draft.name)} --from {shell.quoted(origin)}"
            advice = f"It is a plan, which can have no targets. To change a copy of it: {command}"
        raise RhsError(
            f"{' and '.join(given)} {'are' if given[1:] else 'is'} for the {targeted} model, and "
            f"{origin} is not. {advice}"
        )


def _drop_idle_intervals(draft: Draft) -> None:
    """Keep the copied intervals that still fit a value, which only the model can tell."""
    trial = applied(draft.inputs, draft.edits())
    preview = Preview(trial, Request((draft.name,)), Path())
    model = draft.scenario["model"]
    home = "life_table" if horizon.reaches()[model].follows_people else model
    used = preview.frame(f"int_{home}__intervals")[LINE]
    rows = trial[draft.intervals].frame
    kept = rows[rows[LINE].isin(used)]
    if idle := len(draft.rows[draft.intervals]) - len(kept):
        draft.say(
            f"Dropped {idle} interval(s) for areas or values that {draft.name} does not have."
        )
    draft.rows[draft.intervals] = kept
