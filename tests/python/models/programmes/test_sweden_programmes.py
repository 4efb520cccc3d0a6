"""The shipped catalogue, against results that were worked out apart from this project."""

import numpy as np
import pytest
from pytest import approx

from support.space import ROOT

# Life-years, QALYs, savings, medical care and elder care in added years, cost per QALY, highest price.
EXPECTED = {
    "smoking_advice": [0.0151, 0.00571, 282, 334, 1050, 43_500, 2890],
    "cytisine": [0.0979, 0.03689, 1823, 2159, 6783, 63_900, 18_700],
    "varenicline": [0.1060, 0.03996, 1975, 2339, 7348, 96_100, 20_200],
    "smoking_counselling": [0.1049, 0.03952, 1954, 2313, 7267, 205_000, 20_000],
    "bariatric_surgery": [0.6172, 0.25009, 45_561, 11_445, 34_464, 287_000, 164_000],
    "alcohol_advice": [0.0075, 0.00367, 16, 168, 310, 468_000, 1730],
    "activity_on_prescription": [0.0024, 0.00150, 224, 71, 216, 747_000, 931],
    "semaglutide": [0.0238, 0.01478, 3174, 631, 1733, 4_070_000, 10_200],
    "nicotine_replacement": [0.0769, 0.02898, 1433, 1697, 5329, None, 14_700],
    "weight_management": [0.0111, 0.00662, 1682, 276, 801, None, 4860],
}
LAST_DIGIT = [1e-4, 1e-5, 1, 1, 1, 1, 1]


def mart(built, name, where="true"):
    return built.query(f"from marts.{name} where scenario_id = 'sweden_programmes' and {where}")


def test_the_league_table(built):
    """Those figures have the national prevalence, and these the counties', which moves them by under 1%."""
    region, municipal = (
        mart(built, "fct_programme_league", f"perspective = '{name}'").set_index("programme")
        for name in ("medical", "municipal")
    )
    assert list(region.league_rank.dropna().sort_values().index) == list(EXPECTED)[:8]
    for name, expected in EXPECTED.items():
        row = region.loc[name]
        found = [
            *row[["life_years_gained", "discounted_qalys", "discounted_disease_cost_saved"]],
            row.discounted_added_years_cost,
            municipal.discounted_added_years_cost[name],
            *row[["cost_per_qaly", "highest_price"]],
        ]
        for own, other, digit in zip(found, expected, LAST_DIGIT, strict=True):
            assert own == approx(other or float("nan"), rel=0.01, abs=digit, nan_ok=True), name
    assert set(region.assumed.dropna().index) == {
        "activity_on_prescription",
        "weight_management",
        "semaglutide",
        "bariatric_surgery",
    }
    assert set(region.incremental_cost_per_qaly.dropna().index) == {"cytisine", "varenicline"}


def test_the_scenario_analyses_and_a_lasting_effect(built):
    analyses = mart(built, "fct_programme_analyses", "perspective = 'medical'")
    all_deaths = analyses[analyses.assumption == "sweden_2024_reviewed_all_other_deaths"]
    ratios = all_deaths.set_index("programme").cost_per_qaly
    assert [ratios.activity_on_prescription, ratios.alcohol_advice] == approx(
        [492e3, 299e3], rel=0.01
    )
    lasting = analyses[analyses.analysis == "lasting"].set_index("programme")
    assert lasting.verdict.activity_on_prescription == "dominant"
    league = mart(built, "fct_programme_league", "perspective = 'medical'").set_index("programme")
    varied = analyses[analyses.analysis != "lasting"].groupby("programme").cost_per_qaly
    assert set(varied.size()) == {6} and league.lasting_cost_per_qaly.activity_on_prescription == 0
    for column, ends in [("lowest", varied.min()), ("highest", varied.max())]:
        assert league[f"{column}_cost_per_qaly"].to_dict() == approx(ends.to_dict(), nan_ok=True)


@pytest.mark.parametrize(
    ("study", "expected"),
    [
        ("British doctors", {"men aged 30": 5.5, "men aged 50": 4.4, "men aged 60": 3.3}),
        ("United States", {"men aged 35": 5.3, "women aged 35": 5.3, "women aged 65": 3.0}),
        ("Sweden", {"men aged 47": 0.6, "women aged 47": 0.7}),
    ],
)
def test_the_years_that_one_person_gains(built, study, expected):
    rows = mart(built, "fct_programme_reconciliation", f"column_label like '%{study}:%'")
    found = {row.column_label.split(": ")[1]: round(row.computed, 1) for row in rows.itertuples()}
    assert expected.items() <= found.items()


def test_the_manuals_causes_of_the_misses(space):
    other_deaths = "sweden_2024_reviewed_all_other_deaths"
    space.change("published_years_gained", {"risk_factor": "obesity"}, assumption=other_deaths)
    preview = space.preview("sweden_programmes", draws=0)
    surgery = preview.frame("fct_programme_reconciliation").query("row_label == 'obesity'")
    assert list(surgery.computed.round(1)) == [1.0, 1.0]

    men = preview.frame("death_rates").query(
        "parameter_set == 'sweden_2024' and cause == 'all' and sex == 'male'"
    )
    rates = men.set_index("first_age").death_rate.reindex(range(111)).ffill()[30:]
    years = [np.exp(-ratio * rates.cumsum()).sum() for ratio in (1, 2, 3)]
    assert [round(years[0] - left) for left in years[1:]] == [6, 10]


def test_reconcile_shows_them_with_the_misses(built):
    text = built.rhs("reconcile").text
    assert "Quitting smoking, British doctors: men aged 30 10.00 5.47 -45.3%" in text
    assert "far too low for a great loss of weight" in text


def test_the_manuals_figures_are_the_marts(built):
    readme, manual = (
        (ROOT / page).read_text("utf-8") for page in ("README.md", "docs/methods/programmes.md")
    )
    labels = mart(built, "dim_programme").set_index("programme").marked_label
    league = mart(built, "fct_programme_league")
    public = league[league.perspective == "public"].set_index("programme").cost_per_qaly

    def three(figure, unit=1):
        return f"{float(f'{figure / unit:.3g}') if figure >= 100 * unit else figure / unit:,.0f}"

    for row in league[league.perspective == "medical"].itertuples():
        costs, ratios = "not known |", "| | | |"
        if row.verdict != "no_programme_cost":
            costs = f"{three(row.cost_per_participant)} | {three(row.cost_per_qaly)}"
            columns = [
                [row.cost_per_qaly],
                [row.cost_per_qaly_lower, row.cost_per_qaly_upper],
                [row.lowest_cost_per_qaly, row.highest_cost_per_qaly],
                [row.lasting_cost_per_qaly],
                [public[row.programme]],
            ]
            cells = ("-".join(three(r, 1000) if r else "saves" for r in own) for own in columns)
            ratios = " | ".join(cells)
        label, price = labels[row.programme].replace("*", "\\*"), three(row.highest_price)
        assert f"| {label} | {costs} | {price} |" in readme
        health = f"{row.life_years_gained:.4f} | {row.discounted_qalys:.4f}"
        assert f"| `{row.programme}` | {health} | {ratios} | {price} |" in manual


def test_equal_ratios_are_ranked_by_their_gain(built):
    """The municipalities pay for none of these, so a QALY costs them the same in each."""
    where = "perspective = 'municipal' and risk_factor = 'smoking' and league_rank is not null"
    rows = mart(built, "fct_programme_league", f"{where} order by league_rank")
    assert list(rows.cost_per_qaly) == approx([rows.cost_per_qaly[0]] * 4)
    assert rows.discounted_qalys.is_monotonic_decreasing
