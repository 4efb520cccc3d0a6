"""The model and the parameter set of a new scenario."""

from rhs.editing import parameter_sets
from rhs.editing.names import known_name
from rhs.errors import RhsError, unknown
from rhs.intake.labels import column_name
from rhs.model_interface.model import Models
from rhs.new_scenario.draft import Draft


def choose_model(draft: Draft, models: Models) -> None:
    asked, scenario = draft.asked, draft.scenario
    old = scenario["model"]
    new = old if asked.model is None else column_name(asked.model)
    for name in (old, new):
        if name not in models:
            raise RhsError(unknown("model", str(name), models))
    targeted = [model.name for model in models.values() if model.has_targets]
    if new != old and models[new].has_plans:
        raise RhsError(f"A scenario of the {new} model is a plan. Make it with rhs plan.")
    if new != old and not {old, new} <= set(targeted):
        raise RhsError(
            f"--model changes between {' and '.join(targeted)}, and not from {old} to {new}. "
            f"Copy a scenario of the {new} model with --from: rhs list shows them."
        )
    if asked.parameter_set:
        name = known_name(draft.inputs, "parameter_sets", "parameter_set", asked.parameter_set)
        scenario["parameter_set"], own = name, _models_of_sets(draft)[name]
        if own != new and {own, new} <= set(targeted):
            raise RhsError(
                f"{name} is a set for the {own} model, not for {new}. Choose another set, or give "
                f"--model {own}."
            )
    if new != old:
        _change_model(draft, new)


def _change_model(draft: Draft, model: str) -> None:
    scenario, intervals = draft.scenario, draft.intervals
    if not draft.asked.parameter_set:
        nearest = _nearest_set(draft, model)
        draft.say(
            f"The {model} model takes {nearest}, the nearest of its sets that "
            f"{scenario['parameter_set']} is based on. What {scenario['parameter_set']} adds or "
            "changes is not used."
        )
        scenario["parameter_set"] = nearest
    if count := len(draft.rows[intervals]):
        draft.say(f"Dropped {count} interval(s), which are for the {scenario['model']} model.")
        if scenario["draws"] or scenario["one_way"]:
            draft.say(
                "The probabilistic and the one-way sensitivity analysis are switched off, as they "
                "rested on those."
            )
            scenario.update(draws=0, one_way=False)
    draft.rows[intervals] = draft.rows[intervals][:0]
    scenario["model"] = model


def _nearest_set(draft: Draft, model: str) -> str:
    sets = _models_of_sets(draft)
    lineage = parameter_sets.lineage(draft.inputs, draft.scenario["parameter_set"])
    if nearest := next((name for name in lineage if sets.get(name) == model), None):
        return nearest
    choices = ", ".join(name for name, own in sets.items() if own == model) or "none"
    raise RhsError(
        f"{lineage[0]} is based on no set of the {model} model. Name one with --parameter-set: "
        f"{choices}."
    )


def _models_of_sets(draft: Draft) -> dict[str, str]:
    sets = draft.inputs["parameter_sets"].frame
    return dict(zip(sets["parameter_set"], sets["model"], strict=True))
