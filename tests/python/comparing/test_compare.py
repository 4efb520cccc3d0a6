import json

import duckdb
from pytest import approx

from support import impact_reference


def test_results_differences_and_inputs(built, space):
    pair = ["stockholm", "stockholm_reviewed"]
    found = json.loads(built.rhs("compare", *pair, "--format", "json").out)
    wanted = {"risk_factor": "alcohol", "horizon_year": 10, "measure": "total_cost_saved"}
    (row,) = [row for row in found["results"] if wanted.items() <= row.items()]
    a, b = (
        sum(v[4] for key, v in impact_reference.results(space, name).items() if key[1] == "alcohol")
        for name in pair
    )
    assert [row["a"], row["b"], row["b_minus_a"]] == approx([a, b, b - a])
    changed = {(row["input_table"], row["input_column"]) for row in found["inputs"]}
    assert {("scenarios", "risk_lag"), ("incidence", "incidence")} <= changed
    assert {table for table, _ in changed} == {"scenarios", "incidence", "parameter_sets"}


def test_a_scenario_equals_itself(built):
    assert "No inputs differ" in built.rhs("compare", "obesity_lifetime", "obesity_lifetime").text


def test_price_years_are_never_mixed(built):
    pair = ["stockholm", "stockholm_decision"]
    text = built.rhs("compare", *pair, code=1).text
    assert "2012 prices" in text and "--price-year 2025" in text
    found = json.loads(built.rhs("compare", *pair, "--without-money", "--format", "json").out)
    measures = {row["measure"] for row in found["results"]}
    assert measures == {"cases_avoided", "qalys_gained", "dalys_averted"}


def test_currencies_and_models_are_never_mixed(rebuilt):
    with duckdb.connect(rebuilt.database) as results:
        results.execute(
            "update marts.fct_life_extension set currency = 'EUR' where scenario_id = 'van_baal_upper'"
        )
    text = rebuilt.rhs("compare", "van_baal_lower", "van_baal_upper", code=1).text
    assert "EUR" in text and "--price-year" not in text
    assert "share no result" in rebuilt.rhs("compare", "stockholm", "van_baal_lower", code=1).text


def test_two_methods_over_the_years_that_both_report(built):
    pair = ["stockholm_decision", "stockholm_projection"]
    found = json.loads(built.rhs("compare", *pair, "--format", "json").out)["results"]
    smoking = {row["measure"]: row for row in found if row["risk_factor"] == "smoking"}
    sums = [
        built.query(
            f"from marts.fct_{model}_summary where scenario_id = '{name}' "
            "and risk_factor = 'smoking' and horizon_year = 10"
        ).iloc[0]
        for model, name in zip(["impact", "projection"], pair, strict=True)
    ]
    for measure in ("cases_avoided", "qalys_gained", "medical_cost_saved"):
        assert [smoking[measure][side] for side in "ab"] == approx([row[measure] for row in sums])
    years = smoking["life_years_gained"]
    assert (years["a"], years["b_minus_a"], years["horizon_year"]) == (None, None, 10)
    assert "The methods differ by design" in built.rhs("compare", *pair, "--by", "area").text
    assert "only in years that both have" in built.rhs("compare", *pair, "--year", 20, code=1).text
    assert "--price-year 2025" in built.rhs("compare", "stockholm", "sweden", code=1).text
