"""Whatever mix of rows gives the intervals, symmetric limits leave the draws' mean at the point result."""

import random

import pytest
from pytest import approx

from support.awkward import BUDGET_CASE, cost, interval, scenario, target
from support.space import GROUPS

SYMMETRIC = ["normal", "uniform", "gamma"]
DRAWS = 500


def assert_centred(rows):
    """Within four standard errors, which the intervals' own width gives."""
    error = (rows.upper_95 - rows.lower_95) / 3.3 / DRAWS**0.5  # 3.3 deviations, if uniform
    assert (error > 0).any()
    slack = 4 * error + 1e-9 * rows.base_result.abs()
    assert rows[(rows["mean"] - rows.base_result).abs() > slack].empty


def some(draw, candidates):
    """Intervals on a random choice of the candidates, each a table with its filters."""
    return [
        interval(table, draw.choice(SYMMETRIC), 1 - width, 1 + width, **filters)
        for table, filters in candidates
        for width in [draw.uniform(0.02, 0.08)]
        if draw.random() < 0.6
    ]


def test_impact_scenarios_with_survey_limits_and_rows_of_their_own(space):
    people = [row for row in space.read("population") if row["population_id"] == "stockholm_2012"]
    names = [f"s{seed}" for seed in range(8)]
    for seed, name in enumerate(names):
        draw = random.Random(seed)
        space.add("population", *(row | {"population_id": name} for row in people))
        # Few values, so that groups come to share an estimate and its limits.
        surveyed = [
            {"risk_factor": factor, "sex": sex, "age_group": ages, "prevalence": share}
            | (
                {"lower_limit": share - 0.01, "upper_limit": share + 0.01}
                if draw.random() < 0.8
                else {}
            )
            for factor in ("obesity", "smoking")
            for sex, ages in GROUPS
            for share in [draw.choice([0.15, 0.25])]
        ]
        space.add("prevalence", *surveyed, population_id=name)
        groups = [{"sex": sex, "age_group": ages} for sex, ages in draw.sample(GROUPS, 4)]
        candidates = [("prevalence", {"risk_factor": "obesity"} | group) for group in groups]
        candidates += [("prevalence", {"risk_factor": "smoking", "sex": "male"})]
        candidates += [("relative_risk", {}), ("relative_risk", {"disease": "stroke"})]
        candidates += [("incidence", {}), ("incidence", {"disease": "diabetes"} | groups[0])]
        candidates += [("cost", {"payer": "medical"}), ("qaly_weight", {}), ("programme_cost", {})]
        settings = {"population_id": name, "combine_risk_factors": "true", "first_year": 9}
        scenario(
            space,
            name,
            BUDGET_CASE | settings | {"risk_lag": ["curves", "none", "linear"][seed % 3]},
            targets=[target("obesity", 4, -0.1, "relative"), target("smoking", 7, 0.1, "level")],
            programme_costs=[cost("smoking", "medical", 1e7)],
            impact_uncertainty=some(draw, candidates),
        )
    rows = space.preview(*names, draws=DRAWS).frame("fct_impact_intervals")
    assert set(rows.scenario_id) == set(names)
    assert_centred(rows[rows.breakdown.isin(["total", "payer"])])


def test_metabolic_scenarios_with_the_reports_limits_and_rows_of_their_own(space):
    (man,) = [
        row
        for row in space.read("metabolic_profiles")
        if (row["scenario_id"], row["profile_id"]) == ("metabolic_reviewed", "male_50_all_high")
    ]
    printed = [
        ("costs", {"name": row["state"], "part": row["timing"], "cost_item": row["cost_item"]})
        for row in space.read("metabolic_costs")
        if row["lower_limit"]
    ]
    names = [f"s{seed}" for seed in range(6)]
    for seed, name in enumerate(names):
        rows = some(random.Random(seed), [*printed, ("costs", {}), ("utilities", {})])
        acute = interval(
            "costs", "normal", 0.9, 1.1, name="ami", part="acute_death", cost_item="medical"
        )
        scenario(
            space,
            name,
            {"model": "metabolic", "parameter_set": "metabolic_reviewed"},
            metabolic_profiles=[man | {"scenario_id": name}],
            metabolic_uncertainty=rows if seed else [acute],
        )
    rows = space.preview(*names, draws=DRAWS).frame("fct_metabolic_intervals")
    assert set(rows.scenario_id) == set(names)
    assert_centred(rows)


@pytest.mark.parametrize("sex", ["female", "male"])
def test_the_group_that_is_left_keeps_the_survey_limits_under_its_own_name(space, sex):
    middle_aged = {"risk_factor": "obesity", "age_group": "45-64"}
    where = middle_aged | {"population_id": "stockholm_2012"}
    space.change("prevalence", where, lower_limit=0.13, upper_limit=0.17)
    own = interval("prevalence", "beta", 0.12, 0.18, "absolute", sex=sex, **middle_aged)
    space.add("impact_uncertainty", own, scenario_id="stockholm")
    preview = space.preview("stockholm", draws=DRAWS)
    varied = preview.frame("fct_impact_varied_parameters").query("is_drawn")
    assert dict(zip(varied.parameter, varied.lower_limit, strict=True)) == {
        f"prevalence obesity {name} 45-64": 0.12 if name == sex else 0.13
        for name in ("female", "male")
    }
    rows = preview.frame("fct_impact_intervals")
    assert rows["mean"].to_numpy() == approx(rows.base_result.to_numpy(), rel=0.01)


def test_a_draw_name_cannot_take_that_of_a_survey_estimate(space):
    where = {"population_id": "stockholm_2012", "risk_factor": "obesity", "age_group": "45-64"}
    space.change("prevalence", where, lower_limit=0.13, upper_limit=0.17)
    own = interval("cost", "normal", 0.9, 1.1, draw_name="prevalence obesity female 45-64")
    space.add("impact_uncertainty", own, scenario_id="stockholm")
    assert "give this row a name of its own" in space.faults("stockholm")
