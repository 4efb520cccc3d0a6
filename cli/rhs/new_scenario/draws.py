"""Whether a new scenario has intervals, once its parameter set or its population is another."""

from rhs.editing import parameter_sets
from rhs.new_scenario.draft import Draft

USUAL = {"draws": 300, "draw_age_step": 5}
NONE = {"draws": 0, "draw_age_step": 1}
MOST_AREAS = 50  # Past this the draws may take many minutes.


def settle_draws(draft: Draft) -> None:
    """A set that states limits brings draws with it. Those for a scenario's own intervals stay."""
    scenario = draft.scenario
    if len(draft.rows[draft.intervals]):
        return
    has_limits, had_limits = (
        _states_limits(draft, row["parameter_set"]) for row in (scenario, draft.origin)
    )
    if has_limits and draft.asked.population_id and (areas := _areas(draft)) > MOST_AREAS:
        scenario.update(USUAL, draws=0)
        draft.say(
            f"With {areas} areas, intervals could take long. To get them, run it with --draws 300."
        )
    elif has_limits and not had_limits and not scenario["draws"]:
        scenario.update(USUAL)
        draft.say(f"{scenario['parameter_set']} states limits, so the results get 95% intervals.")
    elif had_limits and not has_limits and scenario["draws"]:
        scenario.update(NONE)
        draft.say(
            f"{scenario['parameter_set']} states no limits, so the results have no intervals."
        )


def _states_limits(draft: Draft, name: str) -> bool:
    lineage = parameter_sets.lineage(draft.inputs, name)
    tables = (draft.inputs[table].frame for table in ("relative_risks", "disease_costs"))
    return any(
        rows.loc[rows["parameter_set"].isin(lineage), "lower_limit"].notna().any()
        for rows in tables
    )


def _areas(draft: Draft) -> int:
    people = draft.inputs["population"].frame
    own = people.loc[people["population_id"] == draft.scenario["population_id"], "area"]
    return len(draft.rows["scenario_areas"]) or int(own.nunique())
