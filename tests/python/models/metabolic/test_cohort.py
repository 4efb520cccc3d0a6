"""The metabolic model against its check values, the publication and a plain reference."""

import random

import numpy as np
import pytest
from pytest import approx

from support import metabolic_reference as reference

MEASURES = ["total_cost", "qalys", "life_years", "life_years_lost"]
PUBLISHED = "scenario_id = 'metabolic_published'"
LOW = {
    "age": 20,
    "sex": "female",
    "smoker": 0,
    "bmi": 10,
    "fpg": 1,
    "hba1c": 2.5,
    "cholesterol": 1,
    "hdl": 1,
    "sbp": 60,
}
HIGH = {
    "age": 20,
    "sex": "male",
    "smoker": 1,
    "bmi": 90,
    "fpg": 35,
    "hba1c": 19.9,
    "cholesterol": 30,
    "hdl": 0.1,
    "sbp": 300,
}


def random_profile(draw):
    ranges = {
        "bmi": (18, 45),
        "fpg": (4, 9),
        "hba1c": (4, 11),
        "cholesterol": (3, 9),
        "hdl": (0.6, 2.5),
        "sbp": (100, 200),
    }
    person = {
        "age": draw.randint(30, 80),
        "sex": draw.choice(["male", "female"]),
        "smoker": draw.randint(0, 1),
    }
    return person | {name: draw.uniform(*limits) for name, limits in ranges.items()}


def scenario(space, baseline, intervention=(), **columns):
    space.add(
        "scenarios",
        scenario_id="s",
        model="metabolic",
        **{"parameter_set": "metabolic_2004"} | columns,
    )
    rows = [
        profile | {"arm": arm, "profile_id": f"p{number}"}
        for arm, profiles in [("baseline", baseline), ("intervention", intervention)]
        for number, profile in enumerate(profiles)
    ]
    space.add("metabolic_profiles", *rows, scenario_id="s")


@pytest.mark.parametrize("way_in", ["built", "dbt_built"])
def test_check_values(request, way_in):
    query = request.getfixturevalue(way_in).query
    where = f"where {PUBLISHED} and profile_id = 'male_50_all_high'"
    row = query(f"from marts.fct_metabolic_outcomes {where}").iloc[0]
    assert [row.total_cost, row.qalys, row.life_years_lost] == approx(
        [626121.03, 10.638272, 12.219765], rel=1e-6
    )
    years = query(
        f"select sum(columns('^in_') / 1.03 ** year) from marts.fct_metabolic_trace {where} and year > 0"
    )
    expected = [
        6.25754,
        0.652086,
        0.841083,
        0.110734,
        0.291605,
        4.00471,
        0.679515,
        0.0250819,
        0.00835932,
    ]
    assert years.iloc[0].tolist() == approx(expected, rel=5e-6)


def test_26_rows_of_table_28_lie_within_three_standard_errors(built):
    cells = built.query("from marts.fct_metabolic_reconciliation")
    table = cells[cells.source_table == "Table 28"]
    assert len(table) == 3 * 28
    assert set(table[table.difference_class != "matches"].row_label) == {
        "male_35_glucose_high",
        "male_50_glucose_high",
    }
    assert set(cells[cells.source_table == "Table 31"].difference_class) == {"matches"}
    assert (
        cells[cells.source_table == "Table 32"].cause.str.startswith("Not reproduced").tolist()
        == [True] * 6
    )


def test_the_standard_errors_follow_from_the_model(space):
    payers = {row["cost_item"]: row["payer"] for row in space.read("metabolic_cost_items")}
    for profile in space.read("published_metabolic_profiles"):
        rows = [
            r
            for r in space.read("published_metabolic_results")
            if r["profile_id"] == profile["profile_id"]
        ]
        swap = (
            {"macro": "micro", "micro": "macro"}
            if profile["profile_id"] == "male_50_all_low"
            else {}
        )
        meant = [
            row | {"state_group": swap.get(row["state_group"], row["state_group"])} for row in rows
        ]
        measures = [reference.published_cell(row, payers) for row in meant]
        variance = reference.moments(reference.as_profile(profile), measures)[1]
        assert [float(row["standard_error"]) for row in rows] == approx(
            np.sqrt(variance / 10_000), rel=1e-4
        )


def test_random_and_extreme_profiles_equal_the_reference_and_stay_probabilities(space):
    draw = random.Random(1)
    profiles = [
        LOW,
        HIGH,
        HIGH | {"age": 84, "sex": "female"},
        *(random_profile(draw) for _ in range(6)),
    ]
    scenario(space, profiles, cost_discount_rate=0.05, health_discount_rate=0.015)
    preview = space.preview("s")
    outcomes = preview.frame("fct_metabolic_outcomes").set_index("profile_id")
    for number, profile in enumerate(profiles):
        expected = reference.outcomes(profile, rates=(0.05, 0.015))
        assert outcomes.loc[f"p{number}", MEASURES].to_dict() == approx(
            expected, rel=1e-9, abs=1e-9
        )
    shares = preview.frame("fct_metabolic_trace").filter(regex="^(in|dead)_")
    assert shares.min().min() >= 0
    assert shares.max().max() <= 1 + 1e-12
    assert shares.sum(axis=1).to_numpy() == approx(1, abs=1e-12)


def test_the_marts_agree_with_each_other(built):
    rows = built.query("""
        select total_cost,
            (select sum(cost) from marts.fct_metabolic_costs c
             where (c.scenario_id, c.arm, c.profile_id) = (o.scenario_id, o.arm, o.profile_id)) as parts,
            (select sum(probability) from marts.fct_metabolic_events e
             where (e.scenario_id, e.arm, e.profile_id, event_type)
                 = (o.scenario_id, o.arm, o.profile_id, 'death')) as deaths,
            (select max(dead_of_disease + dead_of_other_causes) from marts.fct_metabolic_trace t
             where (t.scenario_id, t.arm, t.profile_id) = (o.scenario_id, o.arm, o.profile_id)) as dead
        from marts.fct_metabolic_outcomes o
    """)
    assert rows.parts.to_numpy() == approx(rows.total_cost.to_numpy())
    assert rows.deaths.to_numpy() == approx(rows.dead.to_numpy())


def test_the_reviewed_set_has_andersons_scale_and_more_death_costs(space):
    space.add(
        "parameter_sets", parameter_set="scale_only", model="metabolic", based_on="metabolic_2004"
    )
    reviewed = [
        r for r in space.read("metabolic_equations") if r["parameter_set"] == "metabolic_reviewed"
    ]
    space.add("metabolic_equations", *(row | {"parameter_set": "scale_only"} for row in reviewed))
    man = {
        "age": 50,
        "sex": "male",
        "smoker": 0,
        "bmi": 30,
        "fpg": 6.1,
        "hba1c": 7,
        "cholesterol": 6.5,
        "hdl": 0.8,
        "sbp": 145,
    }
    scenario(space, [man], parameter_set="scale_only")
    preview = space.preview("s", "metabolic_reviewed")
    location = 26.5116 - 2.3741 * np.log(51) - 2.4643 * np.log(145) - 0.0229 * np.log(6.5 / 0.8)
    run = preview.frame("int_metabolic__runs").query("scenario_id == 's'").run_key.item()
    first = preview.frame("int_metabolic__risks").query(f"run_key == {run} and year == 1")
    risk = (first.risk__stroke_onset + first.risk__stroke_acute_death).item()
    assert risk == approx(1 - np.exp(-np.exp(-location / np.exp(-0.4312))))
    rows = preview.frame("fct_metabolic_outcomes").set_index("profile_id")
    assert rows.qalys["male_50_all_high"] == approx(rows.qalys["p0"])
    assert 1 < rows.total_cost["male_50_all_high"] / rows.total_cost["p0"] < 1.042


@pytest.mark.parametrize("effect_years", ["", 0, 4])
def test_a_programme_equals_the_reference(space, effect_years):
    draw = random.Random(2)
    before = [random_profile(draw) | {"weight": weight} for weight in (1, 3)]
    after = [p | {"sbp": p["sbp"] - 12, "fpg": p["fpg"] - 0.5, "smoker": 0} for p in before]
    scenario(space, before, after)
    programme = {"cost_per_person": 200_000, "payer": "municipality", "threshold": 500_000}
    space.add(
        "metabolic_programmes",
        programme,
        scenario_id="s",
        currency="SEK",
        price_year=2004,
        effect_years=effect_years,
    )
    gain = dict.fromkeys(MEASURES, 0)
    for old, new in zip(before, after, strict=True):
        treated = reference.outcomes(
            new, later=old, effect_years=99 if effect_years == "" else effect_years
        )
        for name, value in reference.outcomes(old).items():
            gain[name] += (treated[name] - value) * old["weight"] / 4
    preview = space.preview("s")
    row = preview.frame("fct_metabolic_cost_effectiveness").iloc[0]
    cost = 200_000 + gain["total_cost"]
    assert [row.incremental_cost, row.qalys_gained, row.life_years_gained] == approx(
        [cost, gain["qalys"], gain["life_years"]], abs=1e-7
    )
    assert row.net_monetary_benefit == approx(500_000 * gain["qalys"] - cost)
    if effect_years == 0:
        assert row.verdict == "dominated"
        assert np.isnan(row.icer)
    else:
        assert row.icer == approx(cost / gain["qalys"])
    payers = preview.frame("fct_metabolic_incremental_costs").set_index("payer")
    assert payers.incremental_cost.sum() == approx(cost)
    assert payers.programme_cost["municipality"] == 200_000


def test_a_programme_with_no_cost_gets_no_verdict(space):
    scenario(space, [LOW | {"age": 60, "sbp": 150}], [LOW | {"age": 60, "sbp": 130}])
    row = space.preview("s").frame("fct_metabolic_cost_effectiveness").iloc[0]
    assert row.verdict == "no_programme_cost"
    assert row.qalys_gained > 0


def test_the_reports_sensitivity_analyses(built, space):
    rows = built.query(
        f"from marts.fct_metabolic_sensitivity where {PUBLISHED} and unit = 'female_50_all_low'"
    ).set_index("analysis")
    (woman,) = [
        reference.as_profile(r)
        for r in space.read("published_metabolic_profiles")
        if r["profile_id"] == "female_50_all_low"
    ]
    assert rows.total_cost[["D-", "D+"]].tolist() == approx(
        [0.75 * rows.total_cost["base"], 1.25 * rows.total_cost["base"]]
    )
    for analysis, rate in [("G0", 0), ("G5", 0.05)]:
        expected = reference.outcomes(woman, rates=(rate, rate))
        assert [rows.total_cost[analysis], rows.qalys[analysis]] == approx(
            [expected["total_cost"], expected["qalys"]]
        )
    # In E1 every disease has a fixed utility, and only those at risk have the population's.
    trace = built.query(
        f"from marts.fct_metabolic_trace where {PUBLISHED} and profile_id = 'female_50_all_low' and year > 0"
    )
    population = np.select([trace.age < 60, trace.age < 80], [0.82, 0.78], 0.74)
    ill = trace.filter(regex="^in_(?!risk|stroke)").sum(axis=1)
    utility = population * trace.in_risk + 0.6 * ill + 0.44 * trace.in_stroke
    assert rows.qalys["E1"] == approx((utility / 1.03**trace.year).sum(), rel=1e-9)
    assert rows.qaly_change["E3"] == approx(0.56, abs=0.005)
    assert rows.qaly_change["I"] == approx(0.70, abs=0.01)
    assert rows.qaly_change["B"] > 0 > rows.qaly_change[["E1", "E2", "E4"]].max()
    assert rows.cost_change[["E1", "E2", "E3", "E4"]].abs().max() < 1e-6


def test_analyses_c_and_h_run_on_the_users_tables(space):
    person = random_profile(random.Random(3)) | {"age": 55}
    scenario(space, [person], cost_discount_rate=0)
    own = {"currency": "SEK", "price_year": 2004, "source_id": "illustrative"}
    space.add("parameter_sets", {"parameter_set": "c"}, {"parameter_set": "h"}, model="metabolic")
    space.add(
        "metabolic_costs",
        **own,
        parameter_set="c",
        state="diabetes",
        timing="annual",
        cost_item="medical",
        cost=2918.5,
    )
    space.add(
        "metabolic_net_consumption",
        {"first_age": 0, "net_consumption": -10},
        {"first_age": 70, "net_consumption": 100},
        **own,
        parameter_set="h",
    )
    space.add(
        "metabolic_analyses",
        {"analysis": "C", "overlay_set": "c"},
        {"analysis": "H", "overlay_set": "h"},
        scenario_id="s",
    )
    preview = space.preview("s")
    change = preview.frame("fct_metabolic_sensitivity").set_index("analysis").cost_change
    trace = preview.frame("fct_metabolic_trace").query("year > 0")
    alive = trace.filter(regex="^in_").sum(axis=1)
    assert change["C"] == approx(-30_000 * trace.in_diabetes.sum())
    assert change["H"] == approx((alive * np.where(trace.age < 70, -10, 100)).sum())


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"age": 85}, "column age: 85 must be at most 84"),
        ({"fpg": 110}, "For mg/dL, import with --glucose-unit"),
        ({"hba1c": 48}, "For mmol/mol, import with --hba1c-unit"),
        ({"cholesterol": 1.2, "hdl": 5}, "is above total cholesterol"),
        ({"profile_id": "other"}, "other is in the intervention arm only"),
        ({"age": 21}, "20 in one arm and 21 in the other"),
    ],
)
def test_bad_profiles(space, values, expected):
    scenario(space, [LOW], [LOW])
    space.change("metabolic_profiles", {"scenario_id": "s", "arm": "intervention"}, **values)
    assert expected in space.faults("s")


@pytest.mark.parametrize(
    ("table", "where"),
    [
        ("metabolic_death_risks", {"death_risk": "chf", "sex": "male"}),
        ("metabolic_equations", {"equation": "renal_failure", "term": "rho"}),
        ("metabolic_costs", {"state": "ihd", "timing": "annual", "cost_item": "medical"}),
        ("metabolic_population_utilities", {"sex": "female", "first_age": "20"}),
    ],
)
def test_a_missing_parameter_is_named(space, table, where):
    space.remove(table, **where)
    assert f"{table}.csv: metabolic_2004 lacks" in space.faults("metabolic_published")
