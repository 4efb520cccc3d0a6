import math
import random

import numpy as np
import openpyxl
import pytest
from pytest import approx
from scipy.optimize import brentq

pytestmark = pytest.mark.quick

TOTALS = ["morbidity_savings", "life_extension_cost", "net_cost", "life_years_gained", "icer"]
PLAIN = {
    "death_probability": 0.1,
    "annual_cost": 1000,
    "relative_morbidity_cost": 0.8,
    "hazard_ratio": 0.8,
    "weibull_shape": 1,
}


def reference(periods, rate=0, programme_cost=0):
    alive, savings, added, years = 1, 0, 0, 0
    for number, p in enumerate(periods):
        alive *= 1 - p["death_probability"]
        hazard = -math.log(1 - p["death_probability"])
        gain = ((p["hazard_ratio"] * hazard + rate) / (hazard + rate)) ** (
            -1 / p["weibull_shape"]
        ) - 1
        weight = alive / (1 + rate) ** number
        savings += weight * (1 - p["relative_morbidity_cost"]) * p["annual_cost"]
        added += weight * gain * p["relative_morbidity_cost"] * p["annual_cost"]
        years += weight * gain
    net = added - savings + programme_cost
    return [savings, added, net, years, net / years]


def scenario(space, periods, rate=""):
    space.add(
        "scenarios",
        scenario_id="s",
        model="life_extension",
        cost_discount_rate=rate,
        health_discount_rate=rate,
    )
    space.add(
        "life_extension_periods",
        *({"period": n} | p for n, p in enumerate(periods, 1)),
        scenario_id="s",
    )


@pytest.mark.parametrize(("seed", "rate"), [(1, 0), (2, 0.03)])
def test_piecewise_scenarios_equal_the_reference(space, seed, rate):
    draw = random.Random(seed)
    ranges = dict(
        zip(PLAIN, [(0.01, 0.3), (0, 9000), (0.6, 0.95), (0.5, 0.99), (0.5, 4)], strict=True)
    )
    periods = [{name: draw.uniform(*limits) for name, limits in ranges.items()} for _ in range(25)]
    scenario(space, periods, rate)
    space.add(
        "life_extension_settings",
        scenario_id="s",
        currency="EUR",
        price_year=2020,
        programme_cost=300,
    )
    preview = space.preview("s")
    total = preview.frame("fct_life_extension").iloc[0]
    assert total[TOTALS].tolist() == approx(reference(periods, rate, 300))
    stays = np.array([1 - p["death_probability"] for p in periods])
    added = np.cumprod(stays ** [p["hazard_ratio"] for p in periods]) - np.cumprod(stays)
    costs = [p["annual_cost"] * p["relative_morbidity_cost"] for p in periods] / (
        1 + rate
    ) ** np.arange(25)
    assert total.life_table_years_gained == approx(added.sum())
    assert total.life_table_net_cost == approx(added @ costs - total.morbidity_savings + 300)
    turn = brentq(
        lambda shape: reference([p | {"weibull_shape": shape} for p in periods], rate, 300)[2],
        0.05,
        100,
    )
    assert total.threshold_shape == approx(turn, rel=1e-8)
    later = preview.frame("fct_life_extension_start_ages").set_index("start_period")
    assert later.loc[11, TOTALS].tolist() == approx(reference(periods[10:], rate, 300))
    assert preview.frame("fct_life_extension_periods").net_cost.sum() + 300 == approx(
        total.net_cost
    )


def test_the_papers_figures(built):
    rows = built.query("from marts.fct_life_extension").set_index("scenario_id")
    obesity = rows.loc["obesity_lifetime"]
    assert obesity.savings_indicator == approx(1.1736, abs=5e-5)
    assert obesity.verdict == "saves"
    assert obesity.threshold_shape == approx(math.log(1.21) / math.log(1.42))
    assert obesity.elasticity == approx((1.21 / 1.42 - 1) / 0.21)
    bands = built.query("from marts.fct_life_extension_periods where scenario_id like 'van_baal%'")
    assert set(bands.verdict) == {"costs_more"}
    assert bands.threshold_shape.min() == approx(math.log(1.36) / math.log(1.10))
    assert (
        built.query("from marts.fct_life_extension_reconciliation").difference_class.tolist()
        == ["matches"] * 2
    )


@pytest.mark.parametrize(
    ("values", "verdict", "has_icer", "threshold"),
    [
        ({}, "breaks_even", True, 1),
        ({"hazard_ratio": 1}, "saves", False, None),
        ({"hazard_ratio": 1, "relative_morbidity_cost": 1}, "breaks_even", False, None),
        ({"hazard_ratio": 1.25}, "saves", True, None),
        ({"death_probability": 1}, "breaks_even", False, None),
        ({"death_probability": 0, "relative_morbidity_cost": 0}, "saves", True, None),
        (
            {"hazard_ratio": 0.01, "weibull_shape": 0.05},
            "costs_more",
            True,
            math.log(0.01) / math.log(0.8),
        ),
    ],
)
def test_edge_cases_are_defined(space, values, verdict, has_icer, threshold):
    scenario(space, [PLAIN | values] * 3)
    preview = space.preview("s")
    for mart in (
        "fct_life_extension",
        "fct_life_extension_periods",
        "fct_life_extension_start_ages",
    ):
        rows = preview.connection.execute(f"from {preview.ref(mart)}").fetchall()
        assert all(
            math.isfinite(value) for row in rows for value in row if isinstance(value, float)
        )
    total = preview.frame("fct_life_extension").iloc[0]
    assert (total.verdict, not np.isnan(total.icer)) == (verdict, has_icer)
    assert total.threshold_shape == approx(threshold or np.nan, nan_ok=True)


def test_a_missing_period_is_named(space):
    scenario(space, [PLAIN, PLAIN | {"period": 3}])
    assert "s lacks period 2" in space.faults("s")


def test_periods_from_a_life_table(space):
    book = openpyxl.Workbook()
    rows = [
        ["Life table"],
        [],
        [None, None, "Number of death", None, "Probability of dying (per mille)"],
    ]
    rows.append([None, None, "2018", "2019", "2018", "2019"])
    for sex, factor in [("men", 2), ("women", 1)]:
        rows += [
            [None if age else sex, f"{age} years", 9, 9, "..", age * factor + 0.5]
            for age in range(101)
        ]
    for row in rows:
        book.active.append(row)
    book.save(space.root / "f.xlsx")
    command = ["import", "life-table", "f.xlsx", "--scenario", "s", "--start-age", "60"]
    assert "--sex" in space.rhs(*command, code=1).err
    assert "--annual-cost" in space.rhs(*command, "--sex", "female", code=1).err
    space.rhs(
        *command,
        "--sex",
        "female",
        "--from",
        "van_baal_lower",
        "--annual-cost",
        "500",
        "--price-year",
        "2020",
    )
    periods = space.preview("s").frame("stg_life_extension__periods").set_index("age")
    assert list(periods.sort_index().period) == list(range(1, 42))
    assert periods.death_probability[60] == 0.0605
    assert periods.hazard_ratio[[60, 70, 100]].tolist() == approx([1 / 1.57, 1 / 1.36, 1 / 1.36])
