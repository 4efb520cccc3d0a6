"""A new plan: the people and settings of another scenario, with programmes of its own."""

from collections.abc import Callable

import pandas as pd

from rhs.editing.edit import Edit
from rhs.editing.names import known_name
from rhs.errors import RhsError
from rhs.inputs.reading import Inputs
from rhs.model_interface.model import Models
from rhs.new_scenario import areas, horizon, population
from rhs.new_scenario.calendar import settle_base_year
from rhs.new_scenario.copying import copy_of
from rhs.new_scenario.draft import Draft, NewScenario
from rhs.new_scenario.money import in_currency, money_unit, settle_price_year
from rhs.planning import rows, typed
from rhs.planning.asked import DEFAULT_ORIGIN, NewPlan

# A plan's draws take no run of the life table, so it can have many.
OF_A_PLAN = {
    **{"first_year": 1, "draws": 2000, "draw_age_step": 5},
    **{"one_way": False, "one_way_range": None, "budget": None, "combine_risk_factors": False},
}


def new_plan(
    asked: NewPlan,
    models: Models,
    inputs: Inputs,
    say: Callable[[str], None],
    warn: Callable[[str], None],
) -> list[Edit]:
    if asked.origin == DEFAULT_ORIGIN:
        advice = "A plan starts from its people and settings. Name another with --from."
        known_name(inputs, "scenarios", "scenario_id", asked.origin, advice)
    copied = NewScenario(
        asked.name,
        asked.origin,
        population_id=asked.population_id,
        areas=asked.areas,
        horizon=asked.horizon,
        description=asked.description,
        base_year=asked.base_year,
    )
    draft = copy_of(inputs, copied, say, warn)
    _make_plan(draft, models)
    if asked.parameter_set:
        name = known_name(inputs, "parameter_sets", "parameter_set", asked.parameter_set)
        draft.scenario["parameter_set"] = name
    settle_price_year(draft)
    population.choose_population(draft)
    settle_base_year(draft)
    horizon.set_horizon(draft)
    areas.limit_areas(draft)
    draft.scenario["price_year"] = money_unit(draft)[1]
    _set_money(draft, asked)
    draft.rows["plans"] = pd.DataFrame(rows.of_plan(draft, asked))
    return draft.edits()


def _make_plan(draft: Draft, models: Models) -> None:
    """A copy of a scenario with targets keeps its people, parameters and rates."""
    scenario, origin = draft.scenario, draft.origin["scenario_id"]
    reach = horizon.reaches().get(scenario["model"])
    if not reach or not reach.follows_people:
        raise RhsError(
            f"{origin} does not follow people for life, so a plan cannot start from it. Leave out "
            "--from, or name a plan or a scenario of the projection model."
        )
    (model,) = (model.name for model in models.values() if model.has_plans)
    if scenario["model"] == model:
        return
    for table, copied in draft.rows.items():
        if table not in ("scenarios", "scenario_areas"):
            draft.rows[table] = copied[:0]
    scenario.update(OF_A_PLAN, model=model, last_year=horizon.reaches()[model].last_year)
    draft.say(f"It has the people and parameters of {origin}, and none of its targets or costs.")
    if scenario["risk_lag"] == "linear":
        scenario["risk_lag"] = "curves"
        draft.say("Its risk_lag is curves, since the linear lag counts from the base year.")
    if not (scenario["cost_discount_rate"] or scenario["health_discount_rate"]):
        draft.warn(f"{origin} has no discount rates, so nothing is discounted. 3% is usual.")


def _set_money(draft: Draft, asked: NewPlan) -> None:
    scenario, (currency, year) = draft.scenario, money_unit(draft)
    for column, option, text in (
        ("yearly_budget", "--budget", asked.budget),
        ("threshold", "--threshold", asked.threshold),
    ):
        if option == "--budget" and text and text.strip().lower() == "none":
            scenario[column] = None
        elif text is not None:
            scenario[column] = in_currency(option, text, currency, typed.money)
    if (budget := scenario["yearly_budget"]) is not None:
        kept = f" It is that of {draft.origin['scenario_id']}: to drop it, give --budget none."
        draft.say(
            f"The budget is {budget:,.0f} {currency} a year, in {year} prices. The participants are "
            f"the most that can be reached, and the run chooses the mix.{kept * (not asked.budget)}"
        )
    if scenario["threshold"] is not None:
        draft.say(f"A QALY is worth {scenario['threshold']:,.0f} {currency}.")
