"""The shipped scenarios against figures worked out apart from this project's SQL."""

import pytest
from pytest import approx

FACTORS = ["obesity", "smoking", "inactivity", "alcohol"]


def by_factor(frame, measure):
    return frame.groupby("risk_factor")[measure].sum()[FACTORS].tolist()


@pytest.mark.parametrize("way_in", ["built", "dbt_built"])
@pytest.mark.parametrize(
    ("scenario", "year", "measure", "expected", "last_digit"),
    [
        ("stockholm", 5, "cases_avoided", [167.2638, 368.8406, 115.7084, 136.3097], 1e-4),
        ("stockholm", 5, "total_cost_saved", [13416755, 73126883, 16193769, 51506130], 1),
        ("stockholm", 5, "qalys_gained", [58.4938, 118.2209, 40.2510, 39.8769], 1e-4),
        ("stockholm", 5, "dalys_averted", [9.8107, 63.8467, 13.2603, 46.0206], 1e-4),
        ("stockholm_cancer", 1, "cases_avoided", [10.9541, 55.2002, 6.9409, 9.7564], 1e-4),
    ],
)
def test_check_values(request, way_in, scenario, year, measure, expected, last_digit):
    rows = request.getfixturevalue(way_in).query(
        f"from marts.fct_impact where scenario_id = '{scenario}' and year = {year}"
    )
    assert by_factor(rows, measure) == approx(expected, abs=last_digit / 2)


def test_risk_ramp(space):
    space.change("scenarios", {"scenario_id": "stockholm"}, risk_lag="linear")
    rows = space.preview("stockholm").frame("fct_impact")
    expected = [1235.533, 2851.003, 845.231, 1107.022]
    assert by_factor(rows, "cases_avoided") == approx(expected, abs=5e-4)


def test_lag_curves(space, built):
    space.change("scenarios", {"scenario_id": "stockholm"}, risk_lag="curves", first_year=1)
    rows = space.preview("stockholm").frame("fct_impact")
    assert by_factor(rows, "cases_avoided")[:2] == approx([735.9606, 1622.8987], abs=5e-5)

    smoking = "where scenario_id = 'stockholm_decision' and risk_factor = 'smoking'"
    saved = built.query(f"from marts.fct_impact {smoking}").total_cost_saved.sum()
    assert saved == approx(308.1e6, abs=0.05e6)
    returns = built.query(f"from marts.fct_impact_returns {smoking}").set_index("payer")
    assert returns.return_per_unit[["all", "medical"]].tolist() == approx([1.49, 0.80], abs=0.005)


def test_ten_years_are_nine_times_year_five(built):
    summary = built.query("from marts.fct_impact_summary where scenario_id = 'stockholm'")
    five, ten = (summary[summary.horizon_year == year] for year in (5, 10))
    expected = [9 * saved for saved in by_factor(five, "total_cost_saved")]
    assert by_factor(ten, "total_cost_saved") == approx(expected)


def test_reviewed_scenario_stops_insurance_and_takes_the_other_incidence(built):
    rows = built.query("from marts.fct_impact where scenario_id = 'stockholm_reviewed'")
    old = rows[rows.age_group == "65-84"]
    assert (old.sickness_insurance_saved == 0).all()
    assert rows.sickness_insurance_saved.sum() > 0
    men = old[(old.sex == "male") & (old.risk_factor == "alcohol") & (old.year == 5)]
    rates = men.set_index("disease").baseline_cases / 130_127 * 100_000
    assert rates[["oesophageal_cancer", "liver_cancer", "colon_cancer"]].tolist() == approx(
        [18.11 + 10.97, 32.78, 210.98]
    )


def test_protective_risk_keeps_its_sign(built):
    rows = built.query(
        "from marts.fct_impact where disease = 'endometrial_cancer' and risk_factor = 'smoking'"
    )
    assert len(rows) == 3
    assert (rows.cases_avoided < 0).all()


def test_attributable_cases_follow_levins_formula(built):
    rows = built.query(
        "from marts.fct_impact_attributable where scenario_id = 'stockholm_reviewed' "
        "and sex = 'male' and age_group = '45-64'"
    ).set_index(["risk_factor", "disease"])
    lung = 258_662 * 3.142e-4 * 0.15 * 27 / (1 + 0.15 * 27)
    assert rows.attributable_cases["smoking", "lung_cancer"] == approx(lung)
    assert rows.attributable_fraction["alcohol", "alcohol_disorders"] == 1


def test_reconciliation_classes_every_cell(built):
    cells = built.query("from marts.fct_impact_reconciliation")
    assert len(cells) == 16 * 4 * 11
    diseases = cells[cells.row_label != "total"]
    assert set(diseases[diseases.difference_class == "unexplained"].row_label) == {"liver_cancer"}
    table = diseases[diseases.source_table == "Table 17"]
    assert (table.difference_class == "within_rounding").sum() == 10
    known = cells[cells.difference_class == "known_inconsistency"]
    assert set(known[known.source_table == "Table 16"].row_label) == {"liver_cirrhosis"}


def test_reconciliation_shows_the_marts_own_figures(built):
    cells = built.query(
        "from marts.fct_impact_reconciliation where source_table = 'Table 20' and row_label = 'total'"
    )
    rows = built.query("from marts.fct_impact where scenario_id = 'stockholm'")
    assert sorted(cells.computed) == approx(sorted(by_factor(rows, "total_cost_saved")))


def test_counties_hold_the_scb_population_and_are_marked(built):
    areas = built.query("from marts.dim_area where scenario_id = 'sweden_counties'")
    assert areas.county_code.nunique() == 21
    men = built.query(
        "select persons from seeds.population where population_id = 'counties_2020' "
        "and area = 'Stockholms län' and sex = 'male' and age_group = '18-44'"
    )
    assert men.persons.item() == 456_650
    marks = built.query("from marts.dim_scenario").set_index("scenario_id").is_illustrative
    assert marks["sweden_counties"]
    assert not marks["stockholm"]
