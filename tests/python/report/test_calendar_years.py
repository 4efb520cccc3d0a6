"""With a base year, people see and may type calendar years. Programs keep their columns."""

import json
import re

import pytest

# "Year 5" or "år 1–30", which a reader would have to count from the base year.
COUNTED = re.compile(r"(?i)\b(?:years?|år) \d{1,3}\b(?![ ,.]\d|\xa0\d| \(2)")


@pytest.mark.parametrize("language", ["en", "sv"])
def test_no_sentence_table_or_axis_counts_from_the_base_year(every_sign, report, language):
    with report(every_sign, "late", language) as page:
        assert COUNTED.findall(page.locator("main").evaluate("e => e.innerText")) == []
        assert "2028" in page.inner_text("#brief") and "2032" in page.inner_text("#brief")
        assert "2040" in page.locator("#page_over_time svg text").all_text_contents()
        assert page.locator("#horizon option").last.inner_text() == "2026–2055"
        years = page.locator("#page_budget tbody td:nth-child(2)").all_text_contents()
        assert years[:2] == ["2026", "2027"]


def test_csv_and_json_keep_their_years_and_gain_the_calendars(built):
    rows = json.loads(
        built.rhs("show", "sweden", "--by", "year", "--year", 2027, "--format", "json").out
    )
    assert [(row["year"], row["calendar_year"]) for row in rows] == [(1, 2026), (2, 2027)]
    assert (
        built.rhs("show", "sweden", "--year", 10).out
        == built.rhs("show", "sweden", "--year", 2035).out
    )
    assert "1 to 30 (2026–2055)" in built.rhs("show", "sweden", "--year", 2056, code=1).text
    assert "5 to 10, counted" in built.rhs("show", "stockholm", "--year", 2020, code=1).text
    for mart in ("", "_costs", "_diseases", "_risk_factors", "_cash_flows", "_budget"):
        offsets = built.query(
            f"select distinct scenario_id, calendar_year - year as base from marts.fct_projection{mart}"
        )
        found = offsets.fillna(0).set_index("scenario_id").base.to_dict()
        assert found == {"sweden": 2025, "sweden_backtest": 2014, "stockholm_projection": 0}, mart


def test_two_scenarios_with_different_base_years_are_compared_by_counted_years(built):
    compared = built.rhs("compare", "sweden", "sweden_backtest", "--without-money", "--year", 10)
    assert "The base years differ: 2014 and 2025" in compared.err and "2035" not in compared.out
