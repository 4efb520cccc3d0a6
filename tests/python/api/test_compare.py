"""rhs.compare returns what rhs compare prints."""

import json

import pytest
from pytest import approx

import rhs

PAIR = ["stockholm", "stockholm_reviewed"]
pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def test_the_frames_hold_the_commands_rows(built):
    printed = json.loads(built.rhs("compare", *PAIR, "--by", "disease", "--format", "json").out)
    compared = rhs.compare("Stockholm", PAIR[1], by="disease", workspace=built.root)
    assert [compared.a, compared.b] == PAIR
    results = compared.results
    assert results.disease.tolist() == [row["disease"] for row in printed["results"]]
    assert results.b_minus_a.tolist() == approx([row["b"] - row["a"] for row in printed["results"]])
    assert "SEK, 2012 prices" in results.table[0]
    assert compared.inputs.input_row.tolist() == [row["input_row"] for row in printed["inputs"]]


def test_a_scenario_equals_itself(built):
    compared = rhs.compare("stockholm", "stockholm", year=7, workspace=built.root)
    assert set(compared.results.horizon_year) == {7} and set(compared.results.b_minus_a) == {0}
    assert compared.inputs.empty and "a_input" in compared.inputs


def test_two_methods_come_with_their_note_and_what_one_lacks_is_empty(built):
    compared = rhs.compare("stockholm_decision", "stockholm_projection", workspace=built.root)
    assert "The methods differ by design" in compared.notes[0]
    years = compared.results.query("measure == 'life_years_gained'")
    assert years.b.gt(0).all() and years.a.isna().all() and years.b_minus_a.isna().all()


def test_stale_results_are_warned_of(rebuilt):
    rebuilt.change("targets", {"scenario_id": "stockholm", "year": "10"}, value=-0.03)
    with pytest.warns(UserWarning, match="stockholm: Stale"):
        compared = rhs.compare(*PAIR, workspace=rebuilt.root)
    assert compared.warnings[0].startswith("stockholm: Stale")


def test_price_years_are_never_mixed(built):
    pair = ["stockholm", "stockholm_decision"]
    with pytest.raises(rhs.RhsError, match="2012 prices"):
        rhs.compare(*pair, workspace=built.root)
    measures = rhs.compare(*pair, without_money=True, workspace=built.root).results.measure
    assert set(measures) == {"cases_avoided", "qalys_gained", "dalys_averted"}
