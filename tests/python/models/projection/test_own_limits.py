"""Intervals that stand beside their parameter, and draws that follow every fifth age."""

import numpy as np
from pytest import approx

from support.awkward import interval

RISK = "relative_risk smoking all_cardiovascular"
ROWS = {
    "parameter_set": "sweden_2024_reviewed",
    "risk_factor": "smoking",
    "disease": "all_cardiovascular",
}


def drawn(preview):
    rows = preview.frame("int_life_table__variations")
    return rows.pivot(index="variation", columns="parameter", values="drawn_value")


def test_each_risk_and_cost_is_one_draw_between_its_limits(space):
    values = drawn(space.preview("sweden", draws=4000))
    assert len(values.columns) == 11
    assert list(values[RISK].quantile([0.025, 0.5, 0.975])) == approx([1.82, 2.07, 2.36], rel=0.015)
    cost = values["cost diabetes medical"]
    assert [cost.mean(), cost.std()] == approx([18_295, (24_179 - 12_438) / 3.92], rel=0.03)
    assert np.abs(values.corr() - np.eye(11)).max(axis=None) < 0.06


def test_a_risk_that_differs_by_age_still_moves_as_one_and_a_scenarios_own_row_wins(space):
    own = {"relative_risk": 3, "lower_limit": 2, "upper_limit": 4.5}
    space.change("relative_risks", ROWS | {"age_group": "18-44"}, **own)
    space.add(
        "projection_uncertainty", interval("cost", "uniform", 0.99, 1.01), scenario_id="sweden"
    )
    values = drawn(space.preview("sweden", draws=50))
    young, old = (np.log(values[f"{RISK} female {ages}"]) for ages in ("18-44", "45-64"))
    assert young.corr(old) == approx(1) and young.std() > 2 * old.std()
    assert [name for name in values if name.startswith("cost")] == ["cost"]


def test_every_fifth_age_gives_limits_within_one_per_cent_of_all_ages(space, inputs):
    space.add("scenario_areas", scenario_id="sweden", area="Västernorrlands län")
    found = []
    for step in (5, 1):
        space.change("scenarios", {"scenario_id": "sweden"}, draw_age_step=step)
        preview = space.preview("sweden", draws=40)
        rows = preview.frame("fct_projection_intervals").fillna({"perspective": ""})
        found.append(rows.set_index(["measure", "perspective", "horizon_year"]).sort_index())
        cohorts = preview.frame("int_life_table__cohorts").groupby("life_table_id").size()
        assert cohorts.median() == {5: 21, 1: 101}[step]
    sampled, full = found
    assert len(full) > 400 and list(sampled.base_result) == approx(list(full.base_result), rel=1e-9)
    width = full.upper_95 - full.lower_95
    for limit in ("lower_95", "upper_95"):
        # A net saving passes through 0 as the years go by, and a per cent of that says nothing.
        size = np.maximum(full[limit].abs(), width)
        assert ((sampled[limit] - full[limit]).abs() <= 0.01 * size).all()
        last = [rows[limit].xs(30, level="horizon_year") for rows in found]
        assert list(last[0]) == approx(list(last[1]), rel=0.01)


def test_sweden_has_intervals_by_default_and_says_what_they_leave_out(built):
    text = built.rhs("show", "sweden").text
    row = built.query(
        "from marts.fct_projection_intervals where scenario_id = 'sweden' and horizon_year = 30 "
        "and measure = 'life_years_gained'"
    ).iloc[0]
    low, high = (f"{float(f'{row[limit]:.3g}'):,.0f}" for limit in ("lower_95", "upper_95"))
    assert f"95% interval: {low} to {high} years of life gained" in text
    lacking = text.split("The interval is a floor for the uncertainty. ")[1].split(".")[0]
    assert all(
        kind in lacking
        for kind in ("prevalence", "care in added years", "former exposure", "trend")
    )
    assert "Only some values have one for cost and relative risk" in text
