"""The marts that summarise others, against pandas on those others."""

import pandas as pd
import pytest
from pytest import approx

MEASURES = ["cases_avoided", "total_cost_saved", "qalys_gained"]
PROFILE = ["scenario_id", "arm", "profile_id"]


def mart(space, name, *index):
    rows = space.query(f"from marts.{name}")
    return rows.set_index(list(index)).sort_index() if index else rows


def same(found, expected):
    assert len(expected) > 0
    pd.testing.assert_frame_equal(
        found[expected.columns], expected, check_dtype=False, check_names=False, rtol=1e-10
    )


def test_an_area_is_summed_to_each_horizon_and_set_against_its_people(built):
    keys = ["scenario_id", "area", "risk_factor"]
    yearly = mart(built, "fct_impact").groupby([*keys, "year"])[MEASURES].sum()
    summed = yearly.groupby(keys).cumsum()
    found = mart(built, "fct_impact_area_summary", *keys, "horizon_year")
    same(found, summed)
    people = built.query("from seeds.population where population_id = 'counties_2020'")
    row = found.loc["sweden_counties", "Gotlands län", "smoking"].iloc[-1]
    persons = people[people.area == "Gotlands län"].persons.sum()
    assert row.cases_avoided_per_100k == approx(1e5 * row.cases_avoided / persons)


def test_a_balance_runs_over_the_years_and_ends_in_the_net_present_value(awkward):
    keys = ["scenario_id", "risk_factor", "payer"]
    flows = mart(awkward, "fct_impact_cash_flows")
    flows = pd.concat([flows, flows.assign(payer="all")])
    flows["balance"] = flows.discounted_cost_saved - flows.discounted_programme_cost
    found = mart(awkward, "fct_impact_balances", *keys, "year")
    same(found, flows.groupby([*keys, "year"])[["balance"]].sum().groupby(keys).cumsum())
    spenders = found[found.is_spender].groupby(keys).balance.last()
    returns = mart(awkward, "fct_impact_returns", *keys).query("discounted_programme_cost > 0")
    assert spenders.to_dict() == approx(returns.net_present_value.to_dict())


@pytest.mark.parametrize(
    ("summary", "rows", "keys", "measure"),
    [
        ("arms", "outcomes", [], "qalys"),
        ("arm_costs", "costs", ["state", "cost_item"], "cost"),
        ("arm_events", "events", ["event_type", "cause"], "probability"),
        ("arm_trace", "trace", ["year"], "in_diabetes"),
    ],
)
def test_an_arm_is_the_weighted_mean_of_its_profiles(awkward, summary, rows, keys, measure):
    weights = mart(awkward, "fct_metabolic_outcomes", *PROFILE).weight
    assert weights.nunique() > 1
    shares = (weights / weights.groupby(PROFILE[:2]).transform("sum")).rename("part")
    profiles = mart(awkward, f"fct_metabolic_{rows}").join(shares, on=PROFILE)
    groups = [*PROFILE[:2], *keys]
    profiles[measure] *= profiles.part
    means = profiles.groupby(groups)[[measure, "part"]].sum()
    if rows == "trace":  # Only the years in which every profile is followed.
        means = means[means.part > 1 - 1e-9]
    same(mart(awkward, f"fct_metabolic_{summary}", *groups), means[[measure]])


@pytest.mark.parametrize("model", ["impact", "metabolic", "life_extension"])
def test_varied_values_are_counted(awkward, model):
    keys = ["scenario_id", "parameter_table"]
    rows = mart(awkward, f"fct_{model}_varied_parameters")
    counts = rows[keys].assign(
        drawn_parameters=rows.is_drawn,
        drawn_values=rows.value_count * rows.is_drawn,
        one_way_values=rows.value_count * rows.is_in_one_way,
        fixed_values=rows.value_count * ~(rows.is_drawn | rows.is_in_one_way),
    )
    same(mart(awkward, f"fct_{model}_varied_counts", *keys), counts.groupby(keys).sum())


def test_an_estimate_that_is_withheld_has_no_interval(space):
    space.change("illness_cost_inputs", {}, minimum_cell_size=40)
    preview = space.preview("synthetic_claims")
    estimates, found = map(preview.frame, ["fct_illness_cost", "fct_illness_cost_intervals"])
    shown = estimates[estimates.status == "ok"]
    assert 0 < len(found) == len(shown) < len(estimates)
    assert sorted(found.upper_95) == approx(sorted(shown.estimate + 1.96 * shown.standard_error))
    assert sorted(found.lower_95) == approx(sorted(shown.estimate - 1.96 * shown.standard_error))
