"""Returns, their draws and the fall needed, against a plain ledger over the plain reference."""

from collections import defaultdict

import numpy as np
import pytest
from pytest import approx

from support import impact_reference as reference
from support.awkward import BUDGET_CASE, GOTLAND, interval, scenario, target

ANNUITY = sum(1.03**-year for year in range(10))


def mart(space, name, scenario_id, *keys):
    rows = space.query(f"from marts.{name} where scenario_id = '{scenario_id}'")
    return rows.set_index(list(keys)).sort_index() if keys else rows


def saved(space, name, rate=0.03, measure=4):
    found = reference.results(space, name)
    return sum(values[measure] / (1 + rate) ** key[-1] for key, values in found.items())


def jointly_saved(space):
    """The joint savings at 3%. The reference gives each cell's whole cost for a fall of everything."""
    cells = defaultdict(list)
    people = {
        (r["sex"], r["age_group"]): r
        for r in space.read("population")
        if r["population_id"] == "stockholm_2012"
    }
    for (_, _, disease, sex, ages, year), values in reference.results(space, "joint").items():
        cells[disease, sex, ages, year].append(values)
    rates, total = space.read("incidence"), 0
    for (disease, sex, ages, year), parts in cells.items():
        rate = reference.best(rates, ["rhs_2012"], disease=disease, sex=sex, age_group=ages)
        cases = (
            float(people[sex, ages]["persons"])
            * float(rate["incidence"])
            / float(rate["per_persons"])
        )
        if parts := [values for values in parts if values[0]]:
            fraction = 1 - np.prod([1 - values[0] / cases for values in parts])
            total += fraction * cases * parts[0][4] / parts[0][0] / 1.03**year
    return total


def test_the_joint_effect_bears_every_cost(awkward):
    rows = mart(awkward, "fct_impact_returns", "joint", "risk_factor", "payer")
    spent = rows.discounted_programme_cost
    assert spent["joint", "all"] == approx(623_813_733, abs=0.5)
    assert spent["joint"][["medical", "municipal", "other"]].tolist() == approx(
        ANNUITY * np.array([40e6, 30e6, 1e6])
    )
    assert spent["smoking", "all"] == approx(40e6 * ANNUITY)
    assert rows.return_per_unit["joint", "all"] == approx(jointly_saved(awkward) / 623_813_733)
    assert rows.net_present_value["joint", "all"] < 0


def test_intervals_and_tornadoes_start_from_the_returns(awkward):
    returns = mart(awkward, "fct_impact_returns", "joint", "risk_factor", "payer")
    intervals = mart(awkward, "fct_impact_intervals", "joint").query("probability_pays.notna()")
    intervals["payer"] = intervals.member.replace("total", "all")
    tornado = mart(awkward, "fct_impact_tornado", "joint").query("payer.notna()")
    paying = set(returns.query("discounted_programme_cost > 0").index)
    # No draw moves what the outside payer spends, and it saves nothing.
    assert set(zip(intervals.risk_factor, intervals.payer, strict=True)) == paying - {
        ("joint", "other")
    }
    for rows in (intervals, tornado):
        assert {"net_present_value", "return_per_unit"} <= set(rows.measure)
        expected = [returns[row.measure][row.risk_factor, row.payer] for row in rows.itertuples()]
        assert rows.base_result.tolist() == approx(expected)


def test_the_joint_tornado_equals_a_run_at_the_limit(awkward, tmp_path):
    rows = mart(awkward, "fct_impact_tornado", "joint").query(
        "risk_factor == 'joint' and payer == 'all' and measure == 'net_present_value'"
    )
    at_upper = rows.set_index("parameter").result_at_upper
    assert at_upper["programme_cost smoking"] == approx(
        rows.base_result.iloc[0] - 0.9 * 40e6 * ANNUITY
    )
    space = awkward.copy(tmp_path / "a")
    risks = space.read("relative_risks")
    for row in risks:
        if row["risk_factor"] == "smoking":
            row["relative_risk"] = 1 + 1.3 * (float(row["relative_risk"]) - 1)
    space.write("relative_risks", risks)
    assert at_upper["relative_risk smoking"] == approx(jointly_saved(space) - 623_813_733)


def test_the_probability_that_it_pays_equals_numpys(awkward):
    """Medical care's savings from smoking are drawn through the risk, and its cost is uniform."""
    keys = ["risk_factor", "payer", "measure", "parameter"]
    ends = mart(awkward, "fct_impact_tornado", "joint", *keys).loc[
        "smoking", "medical", "net_present_value", "relative_risk smoking"
    ]
    spent, random = 40e6 * ANNUITY, np.random.default_rng(1)
    known = spent + np.array([ends.result_at_lower, ends.base_result, ends.result_at_upper])
    savings = np.polyval(np.polyfit([0.7, 1, 1.3], known, 2), random.normal(1, 0.3 / 1.96, 100_000))
    net = savings - spent * random.uniform(0.1, 1.9, 100_000)
    intervals = mart(awkward, "fct_impact_intervals", "joint")
    values = intervals[intervals.measure == "net_present_value"]
    row = values.set_index(["risk_factor", "member"]).loc["smoking", "medical"]
    chance = (net >= 0).mean()
    assert 0.05 < chance < 0.5
    assert row.probability_pays == approx(chance, abs=3 * (chance * (1 - chance) / 400) ** 0.5)
    assert [row.lower_95, row.upper_95] == approx(
        np.quantile(net, [0.025, 0.975]), abs=0.08 * spent
    )


@pytest.mark.parametrize(
    ("name", "rate", "budget"), [("gotland", 0.03, 5e5 * ANNUITY), ("nobody", 0, 50e6)]
)
def test_targets_scaled_to_the_fall_needed_repay_the_budget(awkward, tmp_path, name, rate, budget):
    rows = mart(awkward, "fct_impact_break_even", name, "risk_factor", "payer")
    assert set(rows.index.get_level_values(0)) == {"smoking"}
    row = rows.loc["smoking", "all"]
    assert row.is_reachable and row.budget == approx(budget)
    space = awkward.copy(tmp_path / "a")
    targets = space.read("targets")
    for own in (own for own in targets if own["scenario_id"] == name):
        own["value"] = float(own["value"]) * row.required_fall / row.target_fall
    space.write("targets", targets)
    assert saved(space, name, rate) == approx(budget)


def test_a_fall_is_the_mean_of_the_groups_that_it_moves(awkward):
    rows = mart(awkward, "fct_impact_targets", "gotland")
    assert rows.area.fillna("").sort_values().tolist() == ["", GOTLAND]
    # The smallest prevalence of smoking is 9%.
    assert rows[["target_fall", "target_year", "largest_fall"]].to_numpy().ravel() == approx(
        [2, 8, 9] * 2
    )

    groups = awkward.query(
        "from seeds.population join seeds.prevalence using (population_id, sex, age_group) "
        "where population_id = 'nobody' and risk_factor = 'smoking' and prevalence > 0"
    )
    exposed = 100 * np.average(groups.prevalence, weights=groups.persons)
    row = mart(awkward, "fct_impact_targets", "nobody").iloc[0]
    assert [row.target_fall, row.largest_fall] == approx([exposed / 10, exposed])
    assert set(
        mart(awkward, "fct_impact_per_point", "nobody")
        .query("risk_factor == 'smoking'")
        .largest_fall
    ) == {9}


def test_a_late_fall_acts_late_and_a_point_equals_its_target(space):
    late = [target("smoking", 9, 0), target("smoking", 10, -0.02)]
    scenario(space, "late", BUDGET_CASE, targets=late)
    scenario(space, "at_once", BUDGET_CASE | {"risk_lag": "none"}, targets=late)
    scenario(space, "point", BUDGET_CASE | {"first_year": 4}, targets=[target("smoking", 4, -0.01)])
    preview = space.preview("late", "at_once", "point")
    cases = preview.frame("fct_impact").groupby(["scenario_id", "year"]).cases_avoided.sum()
    assert cases["late"].tolist() == approx([0] * 9 + [cases["at_once", 10] / 10])
    points = preview.frame("fct_impact_per_point").query(
        "scenario_id == 'point' and risk_factor == 'smoking'"
    )
    assert points.sort_values("year").cases_avoided.tolist() == approx(cases["point"].tolist())


def test_a_fall_that_a_drawn_prevalence_cannot_make_is_cut_before_it_is_lagged(space):
    """At half its prevalence, the target's 8 points are more than some groups have."""
    halved = [interval("prevalence", "uniform", 0.5, 1.5)]
    scenario(
        space, "s", BUDGET_CASE, targets=[target("smoking", 2, -0.08)], impact_uncertainty=halved
    )
    own = {"parameter_set": "rhs_2012", "risk_factor": "smoking", "source_id": "illustrative"}
    space.add("lag_curves", **own, disease="copd", years=3, share=0.9)
    rows = space.preview("s", one_way=True).frame("fct_impact_tornado").set_index("measure")

    shares, falls = space.read("prevalence"), []
    for row in shares:
        row["prevalence"] = float(row["prevalence"]) / 2
        if (row["population_id"], row["risk_factor"]) == ("stockholm_2012", "smoking"):
            group = {"sex": row["sex"], "age_group": row["age_group"]}
            falls += [
                target("smoking", n, -min(0.04 * n, row["prevalence"]), **group) for n in (1, 2)
            ]
    space.write("prevalence", shares)
    space.add("targets", *falls, scenario_id="s")
    assert rows.result_at_lower["total_cost_saved"] == approx(saved(space, "s", rate=0))


def test_lag_curves_that_cannot_be(space):
    own = {"parameter_set": "rhs_2012", "risk_factor": "smoking", "source_id": "illustrative"}
    points = [{"years": 0, "share": 0.1}, {"years": 2, "share": 0.5}, {"years": 5, "share": 0.3}]
    space.add("lag_curves", *points, {"years": 9, "share": 38}, **own, disease="copd")
    faults = space.faults("stockholm_reviewed")
    last = space.lines("lag_curves")
    assert (
        f"lag_curves.csv, line {last - 3}, column years: No effect has arrived after 0 years"
        in faults
    )
    assert f"line {last - 1}, column share: The curve falls from 0.5 to 0.3" in faults
    assert f"line {last}, column share: 38.0 must be at most 1" in faults


def test_a_life_extension_programmes_cost_is_drawn(awkward):
    total = mart(awkward, "fct_life_extension", "dear").iloc[0]
    net = mart(awkward, "fct_life_extension_intervals", "dear", "measure").loc["net_cost"]
    assert net.upper_95 - net.lower_95 == approx(0.95 * 140_000, rel=0.02)
    room = total.morbidity_savings - total.life_extension_cost
    assert net.probability_pays == approx(room / 140_000, abs=0.045)
