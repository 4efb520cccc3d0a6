"""Sweden's results, against a plain NumPy version's figures and the register's later counts."""

import json
import re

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


@pytest.fixture(scope="module")
def national(tmp_path_factory):
    """The scenario on the people of 2024, and the same for smoking alone."""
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
    space.change("scenarios", {"scenario_id": "sweden"}, population_id="nation", price_year=2024)
    (scenario,) = (row for row in space.read("scenarios") if row["scenario_id"] == "sweden")
    space.add("scenarios", scenario | {"scenario_id": "smoking"})
    space.add("targets", target("smoking", 5, -0.01), scenario_id="smoking")
    return space.preview("sweden", "smoking")


def test_the_expected_results_to_their_last_digit(national):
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
    assert "elder care is missing" in text and "NCDSim gives smaller effects" in text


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


def test_the_manuals_figures_are_the_marts(built):
    rows = built.query(
        "from marts.fct_projection_assumptions where scenario_id = 'sweden' and assumption is null"
    ).set_index("risk_factor")
    rows[["medical_cost_saved", "medical_net_saved"]] /= 1e6
    labels = {
        "Daily smoking": "smoking",
        "Obesity": "obesity",
        "Physical inactivity": "inactivity",
        "Risky drinking": "alcohol",
        "All four together": "joint",
    }
    short = ["life_years_gained", "deaths_postponed", "medical_net_saved"]
    long = [
        short[0],
        "qalys_gained",
        short[1],
        "medical_cost_saved",
        short[2],
        "vanishing_cost_per_year",
    ]
    for page, columns in [("README.md", short), ("docs/methods/sweden.md", long)]:
        text = (ROOT / page).read_text("utf-8")
        for label, factor in labels.items():
            cells = re.search(rf"\| {label} \| (.*) \|", text)[1].split(" | ")
            figures = rows.loc[factor, columns].dropna()
            assert cells[: len(figures)] == [f"{float(f'{x:.3g}'):,.0f}" for x in figures], page
