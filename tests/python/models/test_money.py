import numpy as np
import pytest
from pytest import approx

from rhs.models import MODELS
from rhs.warehouse.request import OPTION_NAMES
from rhs.warehouse.templates import Templates

PROGRAMME = {
    "scenario_id": "stockholm",
    "risk_factor": "smoking",
    "currency": "SEK",
    "price_year": 2012,
}
SMOKING = "risk_factor == 'smoking'"


def test_every_model_restates_its_costs_by_the_index(space, built):
    preview = space.preview(
        "stockholm", "metabolic_published", "obesity_lifetime", "synthetic_claims", price_year=2025
    )
    index = {int(row["year"]): float(row["price_index"]) for row in space.read("price_index")}
    assert (index[2004], index[2025]) == (279.2, 417.98)
    for mart, column in [
        ("fct_impact", "total_cost_saved"),
        ("fct_metabolic_outcomes", "total_cost"),
        ("fct_life_extension", "net_cost"),
        ("fct_illness_cost", "estimate"),
    ]:
        new = preview.frame(mart)
        old = built.query(f"from marts.{mart} where scenario_id = '{new.scenario_id[0]}'")
        assert set(new.price_year) == {2025}
        assert new[column].sum() == approx(
            old[column].sum() * index[2025] / index[old.price_year[0]]
        )


def test_return_on_investment_equals_a_plain_ledger(space):
    space.add(
        "programme_costs",
        {"payer": "medical", "first_year": 0, "last_year": 3, "annual_cost": 60e6},
        {"payer": "other", "first_year": 2, "last_year": 2, "annual_cost": 10e6},
        **PROGRAMME,
    )
    preview = space.preview("stockholm", cost_discount_rate=0.04, health_discount_rate=0.02)
    years = np.arange(11)
    size = np.where(years < 5, 0, years / 5)
    money, health = 1.04**-years, 1.02**-years
    spent = 60e6 * (years <= 3)
    balance = np.cumsum((73_126_883 * size - spent - 10e6 * (years == 2)) * money)
    rows = preview.frame("fct_impact_returns").query(SMOKING).set_index("payer")
    assert rows.net_present_value["all"] == approx(balance[-1])
    assert rows.break_even_year["all"] == np.argmax(balance >= 0)
    assert rows.verdict["all"] == "dominant"
    assert rows.net_present_value.drop("all").sum() == approx(balance[-1])

    region, saved = rows.loc["medical"], 24_228_803 * size @ money
    assert region.return_per_unit == approx(saved / (spent @ money))
    assert region.icer == approx((spent @ money - saved) / (118.2209 * size @ health), rel=1e-5)
    assert rows.break_even_year.isna()["medical"]


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"price_year": 2025}, "mixes prices of 2012 and 2025"),
        ({"currency": "EUR"}, "mixes costs in EUR and SEK"),
        ({"last_year": 11}, "Spending must end"),
        ({"risk_factor": ""}, "cannot be summed"),
    ],
)
def test_costs_that_cannot_be_set_against_the_savings(space, values, expected):
    space.add(
        "programme_costs",
        values,
        **PROGRAMME,
        payer="medical",
        first_year=0,
        last_year=1,
        annual_cost=5,
    )
    assert expected in space.faults("stockholm")


def test_the_fall_that_is_found_repays_the_budget(space):
    options = {"budget": 250e6, "cost_discount_rate": 0.03}
    found = (
        space.preview("stockholm_reviewed", **options)
        .frame("fct_impact_break_even")
        .set_index(["risk_factor", "payer"])
    )
    assert not found.is_reachable["obesity", "municipal"]
    assert found.is_reachable["smoking", "all"]
    space.remove("targets", scenario_id="stockholm_reviewed")
    fall = -found.required_fall["smoking", "all"] / 100
    space.add(
        "targets",
        {"year": 5, "value": fall / 2},
        {"year": 10, "value": fall},
        scenario_id="stockholm_reviewed",
        risk_factor="smoking",
        change_type="absolute",
    )
    rows = space.preview("stockholm_reviewed", **options).frame("fct_impact_returns")
    assert rows.query("payer == 'all'").discounted_cost_saved.item() == approx(250e6)


def test_the_joint_effect_is_a_product_and_comes_only_on_request(space, built):
    assert built.query("from marts.fct_impact_joint").empty
    space.change(
        "targets", {"scenario_id": "stockholm", "year": "10"}, change_type="level", value=0
    )
    preview = space.preview("stockholm", combine_risk_factors=True)
    cell = ["disease", "sex", "age_group", "year"]
    parts, joint = (
        preview.frame("fct_impact"),
        preview.frame("fct_impact_joint").set_index(cell).sort_index(),
    )
    expected = 1 - parts.assign(left=1 - parts.impact_fraction).groupby(cell).left.prod()
    assert joint.impact_fraction.to_numpy() == approx(expected.to_numpy())
    assert joint.impact_fraction.max() == 1
    assert joint.total_cost_saved.sum() < parts.total_cost_saved.sum()


def test_the_cli_and_the_sql_know_the_same_options():
    assert list(OPTION_NAMES) == Templates(str).macro("scenario_options")()
    assert {name for model in MODELS.values() for name in model.options} == set(OPTION_NAMES)
