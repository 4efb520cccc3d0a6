"""Sweden's results, against a plain NumPy version's figures and the register's later counts."""

import json

import numpy as np
import pytest
from pytest import approx

from support.awkward import target
from support.space import ROOT, Space

# Sweden on 31 December 2024, in ten-year bands. The NumPy version ran on those people.
BANDS = {
    "male": "589658 645683 636336 770925 662342 677881 578314 487661 242582 32870 533",
    "female": "557670 608488 588405 736146 636627 662579 578574 522775 300536 68697 2428",
}
# Years of life, QALYs, deaths postponed and SEK million of medical care, at 2024 prices.
EXPECTED = {
    ("smoking", 10): (2_900, 4_832, 935, 1_258),
    ("smoking", 30): (63_417, 69_594, 4_762, 8_818),
    ("obesity", 30): (11_857, 16_200, 1_053, 7_129),
    ("inactivity", 30): (9_626, 13_258, 835, 4_460),
    ("alcohol", 30): (14_313, 13_018, 1_026, -40),
}
PER_CENT = {
    ("heart_risks", "life_years_change"): {"smoking": -23, "obesity": -23, "inactivity": 11},
    ("all_excess_deaths", "life_years_change"): {"smoking": 17, "obesity": 25, "inactivity": 20},
    ("no_copd_deaths", "life_years_change"): {"smoking": -40},
    ("free_diabetes", "medical_cost_change"): {"obesity": -80, "inactivity": -67},
}

# The same for the reviewed set on the counties, at 2025 prices, and then care and elder care in added years.
REVIEWED = {
    "smoking": (63_914, 65_828, 4_683, 6_556, 3_071, 6_897),
    "obesity": (12_667, 18_358, 1_080, 5_233, 626, 1_522),
    "inactivity": (7_002, 9_735, 578, 2_116, 346, 830),
    "alcohol": (9_722, 9_413, 659, 128, 411, 661),
    "joint": (93_239, 103_226, 6_995, 13_999, 4_452, 9_905),
}
ANALYSES = {
    "all_other_deaths": 115_145,
    "no_other_deaths": 79_250,
    "lasting_risk": 77_089,
    "no_trend": 109_648,
    "postponed_elder_care": 93_239,
}


def of_sweden(built, mart, where="true"):
    return built.query(f"from marts.fct_projection_{mart} where scenario_id = 'sweden' and {where}")


@pytest.fixture(scope="module")
def national(tmp_path_factory):
    """The scenario on the earlier set and the people of 2024, and the same for smoking alone."""
    space = Space(tmp_path_factory.mktemp("national"))
    shipped = [row for row in space.read("population") if row["population_id"] == "sweden_2025"]
    people = []
    for sex, totals in BANDS.items():
        ages = np.zeros(101)
        for row in (row for row in shipped if row["sex"] == sex):
            ages[int(row["age_group"].rstrip("+"))] += float(row["persons"])
        for first, total in zip(range(0, 101, 10), totals.split(), strict=True):
            ages[first : first + 10] *= int(total) / ages[first : first + 10].sum()
        people += [{"sex": sex, "age_group": age, "persons": n} for age, n in enumerate(ages)]
    space.add("population", *people, population_id="nation", area="Riket")
    rates = [r for r in space.read("prevalence") if r["population_id"] == "sweden_2025"]
    space.add("prevalence", *(r | {"population_id": "nation"} for r in rates if not r["area"]))
    space.change(
        "scenarios",
        {"scenario_id": "sweden"},
        population_id="nation",
        price_year=2024,
        parameter_set="sweden_2024",
        draws=0,
    )
    (scenario,) = (row for row in space.read("scenarios") if row["scenario_id"] == "sweden")
    space.add("scenarios", scenario | {"scenario_id": "smoking"})
    space.add("targets", target("smoking", 5, -0.01), scenario_id="smoking")
    return space.preview("sweden", "smoking")


def test_the_earlier_sets_results_to_their_last_digit(national):
    totals = national.frame("fct_projection_summary").query("scenario_id == 'sweden'")
    totals = totals.set_index(["risk_factor", "horizon_year"])
    for key, expected in EXPECTED.items():
        row = totals.loc[key]
        found = [row.life_years_gained, row.qalys_gained, row.deaths_postponed]
        assert [*found, row.medical_cost_saved / 1e6] == approx(expected, abs=1), key

    cases = national.frame("fct_projection_diseases").query(
        "scenario_id == 'smoking' and disease == 'all_cardiovascular'"
    )
    found = [cases[cases.year <= year].cases_avoided.sum() for year in (10, 30)]
    assert found == approx([5_769, 21_051], abs=1)

    years = national.frame("fct_projection_added_years").query(
        "scenario_id == 'smoking' and risk_factor == 'joint'"
    )
    years = years.set_index("horizon_year")
    assert years.life_years_gained[110] == approx(341_843, abs=1)
    assert years.medical_cost_saved[110] / 1e6 == approx(19_793, abs=1)
    assert years.vanishing_cost_per_year[[30, 110]].round(-3).tolist() == [139_000, 58_000]
    assert years.cost_per_added_year.tolist() == approx([28_000] * 31)

    rows = national.frame("fct_projection_assumptions").query("scenario_id == 'sweden'")
    for (name, column), expected in PER_CENT.items():
        own = rows[rows.assumption == f"sweden_2024_{name}"].set_index("risk_factor")
        assert {factor: round(100 * own[column][factor]) for factor in expected} == expected


def test_the_reviewed_sets_results_to_their_last_digit(built):
    totals = of_sweden(built, "summary", "horizon_year = 30").set_index("risk_factor")
    money = totals[["medical_cost_saved", "medical_added_years_cost", "municipal_added_years_cost"]]
    found = totals[["life_years_gained", "qalys_gained", "deaths_postponed"]].join(money / 1e6)
    for factor, expected in REVIEWED.items():
        assert list(found.loc[factor]) == approx(expected, abs=0.51), factor
    rows = of_sweden(built, "assumptions", "risk_factor = 'joint' and assumption is not null")
    rows.index = rows.assumption.str.removeprefix("sweden_2024_reviewed_")
    assert rows.life_years_gained.round().to_dict() == ANALYSES
    assert rows.municipal_net_saved["postponed_elder_care"] == approx(
        totals.municipal_cost_saved["joint"]
    )


def test_the_outside_evidence_stands_in_reconcile_and_the_manual_with_its_misses(built):
    rows, text = of_sweden(built, "reconciliation"), built.rhs("reconcile").text
    burden = of_sweden(built, "burden").query("risk_factor == 'smoking'")
    named = burden[burden.disease != "other_deaths"].attributable_deaths.sum()
    assert sorted(rows.query("published == 12000").computed) == approx(
        [named, burden.attributable_deaths.sum()]
    )
    assert sorted(rows.published)[-1] == approx(10e9 * 417.98 / 313.35)
    assert "Drinking is missed by far" in text and "no test on unseen data" in text
    manual = (ROOT / "docs/methods/sweden.md").read_text("utf-8")
    assert len(rows) == 7
    for row in rows.itertuples():
        unit = 1e6 if "cost" in row.measure else 1
        cells = [row.column_label, *(three(x / unit) for x in (row.published, row.computed))]
        assert f"| {' | '.join(cells)} | {row.relative_difference:+.0%} |" in manual
        assert f"{row.relative_difference:.1%}" in text
    # The essential caveat says: about a tenth of the deaths, and at most a thirtieth of the care.
    drinking = rows[rows.row_label == "alcohol"]
    shares = (drinking.computed / drinking.published).groupby(drinking.measure).max()
    assert (
        round(shares["attributable_deaths"], 1) == 0.1
        and shares["attributable_medical_cost"] < 1 / 30
    )


def test_the_test_on_later_years_stands_in_reconcile(built):
    cells = json.loads(built.rhs("reconcile", "--format", "json").out)
    found = {
        (row["row_label"], row["column_label"]): round(100 * row["relative_difference"], 1)
        for row in cells
        if row["scenario_id"] == "sweden_backtest"
    }
    assert found == {
        ("all_cardiovascular", "modelled"): 2.5,
        ("all_cancers", "modelled"): -10.2,
        ("all_cardiovascular", "held"): 0.8,
        ("all_cancers", "held"): -13.3,
    }
    text = built.rhs("reconcile").text
    assert "Cancer the model 264,783 237,860 -10.2%" in text
    assert "survival improved" in text and "says nothing of the effect of a change" in text
    assert "NCDSim gives smaller effects" in text


def test_it_is_not_illustrative_and_warns_only_of_the_estimate(built):
    (row,) = built.query("from marts.dim_scenario where scenario_id = 'sweden'").itertuples()
    assert not row.is_illustrative
    warnings = built.query("from marts.fct_projection_warnings where scenario_id like 'sweden%'")
    assert warnings.warning.tolist() == ["estimated_prevalence"]


def test_with_a_target_in_points_the_counties_differ_by_their_ages(built):
    rows = built.query(
        "from marts.fct_projection_ranking where scenario_id = 'sweden' order by area_rank"
    )
    assert rows.area_rank.tolist() == list(range(1, 22)) and rows.county_code.notna().all()
    assert rows.has_same_falls.all() and rows.has_same_rates.all()
    assert rows.life_years_gained_per_100k.is_monotonic_decreasing
    assert rows.life_years_gained_per_100k.corr(rows.mean_age) > 0.7


def three(figure):
    return f"{float(f'{figure:.3g}'):,.0f}"


def test_the_manuals_figures_are_the_marts(built):
    readme, manual = (
        (ROOT / page).read_text("utf-8") for page in ("README.md", "docs/methods/sweden.md")
    )
    rows = of_sweden(built, "assumptions")
    nets = ["medical_net_saved", "municipal_net_saved"]
    rows[["medical_cost_saved", *nets]] /= 1e6

    def line(label, figures):
        return f"| {' | '.join([label, *map(three, figures)])} |"

    main = rows[rows.assumption.isna()].set_index("risk_factor")
    for label, factor in {
        "Daily smoking": "smoking",
        "Obesity": "obesity",
        "Physical inactivity": "inactivity",
        "Risky drinking": "alcohol",
        "All four together": "joint",
    }.items():
        row = main.loc[factor]
        assert line(label, row[["life_years_gained", "deaths_postponed", *nets]]) in readme
        life = ["life_years_gained", "qalys_gained", "deaths_postponed"]
        assert line(label, row[[*life, "medical_cost_saved", *nets]]) in manual
    for _, row in rows.dropna(subset="assumption").query("risk_factor == 'joint'").iterrows():
        assert line(row.label, row[["life_years_gained", *nets]]) in manual
    where = "horizon_year = 30 and measure in ('life_years_gained', 'net_cost_saved')"
    limits = of_sweden(built, "intervals", f"{where} order by perspective nulls first")
    for side in ("Lower", "Upper"):
        assert line(f"{side} 95% limit", limits[f"{side.lower()}_95"] / [1, 1e6, 1e6]) in manual
    (own,) = of_sweden(
        built, "returns", "risk_factor = 'joint' and perspective = 'municipal'"
    ).itertuples()
    assert own.care_cost_per_qaly == approx(-own.discounted_cost_saved / own.discounted_qalys)
    assert all(f"SEK {three(own.care_cost_per_qaly)} for each" in page for page in (readme, manual))
