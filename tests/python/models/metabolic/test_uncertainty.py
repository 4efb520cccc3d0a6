import numpy as np
import pytest
from pytest import approx

from support import metabolic_reference as reference

OWN = "where scenario_id = 'metabolic_programme'"


def test_acceptability_and_value_of_information_follow_from_the_plane(built):
    plane = built.query(f"from marts.fct_metabolic_plane {OWN}")
    curve = built.query(f"from marts.fct_metabolic_acceptability {OWN} order by threshold")
    assert len(plane) == 500
    benefit = np.outer(curve.threshold, plane.qalys_gained) - plane.incremental_cost.to_numpy()
    assert curve.probability_cost_effective.to_numpy() == approx((benefit > 0).mean(axis=1))
    value = np.maximum(benefit, 0).mean(axis=1) - np.maximum(benefit.mean(axis=1), 0)
    assert curve.value_of_information.to_numpy() == approx(value, abs=1e-6)
    assert value.max() > 0
    assert curve[curve.is_chosen].threshold.item() == 500_000


def test_a_variation_equals_a_run_with_that_value(space, built):
    tornado = built.query(
        f"from marts.fct_metabolic_tornado {OWN} and measure = 'incremental_cost'"
    ).set_index("parameter")
    space.change("metabolic_settings", {"setting": "effect_share"}, value=0.4)
    space.remove("metabolic_uncertainty", name="effect_share")
    rows = space.preview("metabolic_programme", draws=0, one_way=False).frame(
        "fct_metabolic_cost_effectiveness"
    )
    assert tornado.result_at_lower["settings effect_share"] == approx(
        rows.set_index("analysis").incremental_cost["base"]
    )


def test_the_shipped_cost_intervals_against_numpy(space):
    space.remove("metabolic_profiles", scenario_id="metabolic_reviewed")
    (man,) = [r for r in space.read("metabolic_profiles") if r["profile_id"] == "male_50_all_high"]
    space.add("metabolic_profiles", man | {"scenario_id": "metabolic_reviewed"})
    space.change("scenarios", {"scenario_id": "metabolic_reviewed"}, parameter_set="metabolic_2004")
    preview = space.preview("metabolic_reviewed", draws=4000, one_way=True)
    swings = (
        preview.frame("fct_metabolic_tornado")
        .query("measure == 'total_cost'")
        .set_index("parameter")
        .swing
    )
    assert len(swings) == 15
    assert swings["costs diabetes annual medical"] == approx(4.00471 * (37_037 - 28_800), rel=1e-5)
    mean = reference.outcomes(reference.as_profile(man))["total_cost"]
    draws = mean + np.random.default_rng(1).uniform(-0.5, 0.5, (200_000, 15)) @ swings.to_numpy()
    row = preview.frame("fct_metabolic_intervals").set_index("measure").loc["total_cost"]
    assert [row["mean"], row.lower_95, row.upper_95] == approx(
        [mean, *np.quantile(draws, [0.025, 0.975])], abs=1200
    )


@pytest.mark.parametrize("scenario", ["metabolic_published", "metabolic_programme"])
def test_the_microsimulation_agrees_with_the_cohort(space, scenario):
    kept = [
        r
        for r in space.read("metabolic_profiles")
        if "_50_all" in r["profile_id"] or r["profile_id"][0] == "p"
    ]
    space.write("metabolic_profiles", kept)
    space.change("metabolic_profiles", {"profile_id": "p1"}, weight=20)
    rows = space.preview(scenario, individuals=10_000, draws=0).frame(
        "fct_metabolic_microsimulation"
    )
    assert set(rows.individuals) == {10_000}
    assert ((rows.simulated_mean - rows.cohort_mean).abs() / rows.standard_error).max() < 3.5
    width = (rows.upper_95 - rows.lower_95) / (2 * 1.96 * rows.standard_error * np.sqrt(10))
    # From 1,000 replicates one width has a standard error of 3%, and the mean of six of 1.3%.
    assert width.mean() == approx(1, abs=0.04)
    if scenario == "metabolic_published":
        errors = rows.set_index(["unit", "measure"]).standard_error
        assert errors["male_50_all_high", "total_cost"] == approx(4937.86, rel=0.04)


def test_a_free_programme_with_an_uncertain_cost_and_no_worth_of_a_qaly(space):
    space.change("metabolic_programmes", {}, cost_per_person=0, threshold=0)
    cost = {"scale": "absolute", "distribution": "uniform", "lower_limit": 0, "upper_limit": 9}
    space.change("metabolic_uncertainty", {"name": "cost_per_person"}, **cost)
    space.remove("metabolic_analyses", scenario_id="metabolic_programme")
    preview = space.preview("metabolic_programme", draws=10, one_way=False)
    assert preview.frame("fct_metabolic_intervals").base_result.notna().all()
    assert preview.frame("fct_metabolic_acceptability").query("is_chosen").threshold.item() == 0
