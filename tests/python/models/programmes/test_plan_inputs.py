"""Plans and programmes that are written in the seeds, and cannot be or may not be meant."""

import pytest

from rhs.inputs.reading import read_inputs
from rhs.storage.workspace import Workspace
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import scenario_warnings
from support.plans import add

PLAN, SURE = {"scenario_id": "drawn"}, {"programme": "sure"}
SLIM, LEVELS = {"programme": "slim"}, {"parameter_set": "spread", "risk_factor": "obesity"}


@pytest.fixture
def planned(space):
    add(space, ["drawn"])
    return space


def of(programme):
    return {"programme": programme}


# Each list is tried at once, since its faults do not hide each other.
FAULTS = {
    "catalogue": [
        ("programmes", of("free"), {"effect": 12}, "effect: 12.0 is more than everybody"),
        ("programmes", SURE, {"upper_limit": 19}, "The limits of a share are fractions too"),
        ("programmes", of("doubtful"), {"lower_limit": ""}, "Give both limits, or neither"),
        ("programmes", of("weak"), {"starting_level": 30}, "A share has no starting level"),
        ("programmes", of("strong"), {"last_age": 10}, "10 is below the first age, 18"),
        ("programmes", of("course"), {"price_year": ""}, "A cost needs the year of its prices"),
        ("programmes", of("diet"), {"alternatives": "pills"}, "for both obesity and smoking"),
        ("programmes", SURE, {"currency": "EUR"}, "mixes costs in EUR and SEK"),
        ("programmes", SLIM, {"price_year": 2019}, "mixes prices of 2019 and 2024"),
        ("programmes", SURE, {"first_age": 70}, "nobody of those ages has the risk factor"),
        ("programmes", SLIM, {"starting_level": 3.5}, "3.5 is not above the level of people"),
        ("programmes", SLIM, {}, "4.0 is more than the whole starting level"),
        ("exposure_levels", {"unit": "BMI"}, {"exposed_level": 20}, "above the unexposed level"),
    ],
    "plan": [
        ("exposure_levels", LEVELS, {"risk_factor": "alcohol"}, "has no levels of obesity"),
        ("programmes", of("doubtful"), {"risk_factor": "alcohol"}, "no relative risks for that"),
        ("plans", SURE, {"participants": 2457}, "enrol 7371 people over 3 year(s), and only 7368"),
        ("plans", SLIM, {"first_year": 4}, "3 is before the first year, 4"),
        ("scenarios", PLAN, {"first_year": 2}, "A plan's results start in year 1"),
        ("scenarios", PLAN, {"risk_lag": "linear"}, "Write curves or none"),
    ],
    "rows": [
        ("plans", SLIM, SURE | {"first_year": 3}, "also gives sure participants in year 3"),
        (
            "plans",
            SURE | {"first_year": "3"},
            {"cost_per_participant": 5},
            "has one cost in a plan",
        ),
    ],
    "settings": [
        ("plans", PLAN, {"scenario_id": "stockholm"}, "drawn has no row in plans.csv"),
        ("scenarios", PLAN, {"parameter_set": "rhs_2012"}, "is a set for the impact model"),
    ],
}


@pytest.mark.parametrize("kind", FAULTS)
def test_each_fault_is_named(planned, kind):
    for table, where, values, _ in FAULTS[kind]:
        planned.change(table, where, **values)
    found = planned.faults("drawn")
    assert [expected for *_, expected in FAULTS[kind] if expected not in found] == []


def test_everybody_may_take_part_but_alternatives_share_their_people(planned):
    planned.change("plans", SURE, participants=2456)
    assert planned.faults("drawn") == ""
    pills = ({"programme": name, "participants": 4000} for name in ("weak", "strong"))
    planned.add("plans", *pills, **PLAN)
    assert "The alternatives pills would enrol 8000 people" in planned.faults("drawn")
    assert planned.faults("drawn", yearly_budget=1e6) == ""


def test_a_budget_needs_candidates_with_a_cost_that_the_region_pays(planned):
    planned.add("plans", {"programme": "quit", "participants": 5}, {"programme": "diet"}, **PLAN)
    assert planned.faults("drawn") == ""
    faults = planned.faults("drawn", yearly_budget=1e6)
    assert "quit has no known cost, so it cannot be a candidate" in faults and "diet" not in faults
    planned.change("plans", {"programme": "quit"}, cost_per_participant=0)
    assert planned.faults("drawn", yearly_budget=1e6) == ""
    planned.change("programmes", SURE, payer="municipal")
    assert "the payer of sure is municipal" in planned.faults("drawn", yearly_budget=1e6)
    planned.change("plans", PLAN, participants="")
    assert "No programme of drawn has participants" in planned.faults("drawn", yearly_budget=1e6)


def test_a_scenario_analysis_needs_the_levels_too(planned):
    planned.add("parameter_sets", parameter_set="other", model="projection", based_on="spread")
    planned.add("assumptions", parameter_set="other", label="Another")
    planned.add("exposure_levels", parameter_set="other", risk_factor="obesity")
    assert "spread (with other) has no levels of obesity" in planned.faults("drawn")


def test_a_plan_and_targets_exclude_each_other(planned):
    target = {"risk_factor": "smoking", "year": 5, "change_type": "absolute", "value": -0.01}
    planned.add("targets", target, **PLAN)
    assert "drawn is a plan, and cannot have targets too" in planned.faults("drawn")
    planned.add("plans", scenario_id="stockholm", programme="cytisine", participants=5)
    planned.change("scenarios", {"scenario_id": "stockholm"}, yearly_budget=5)
    faults = planned.faults("stockholm")
    assert "takes targets and no plan" in faults and "Only a plan fills a yearly budget" in faults


def test_another_currency_needs_its_own_threshold_and_draws_have_a_limit(planned):
    for table in ("disease_costs", "other_costs"):
        planned.change(table, {"parameter_set": "spread"}, currency="EUR")
    planned.change("programmes", {"source_id": "illustrative"}, currency="EUR")
    assert "Write what a QALY is worth in EUR" in planned.faults("drawn")
    assert planned.faults("drawn", threshold=4e4, draws=100_000) == ""
    planned.add("plans", *({"programme": name} for name in ("quit", "weak", "free")), **PLAN)
    assert "over the limit of 500,000" in planned.faults("drawn", threshold=4e4, draws=100_000)


def test_what_may_not_be_meant_is_warned_of(planned):
    assert scenario_warnings(planned.preview("drawn")) == []
    planned.change("scenarios", PLAN, price_year=2024)
    planned.change("programmes", SLIM, effect=0.12, lower_limit="", upper_limit="")
    planned.change("programmes", SURE, first_age=12)
    smoking = {"parameter_set": "spread", "risk_factor": "smoking"}
    planned.change("exposure_levels", smoking, risk_factor="alcohol")
    preview = planned.preview("drawn", price_year=2020, budget=5.0, draws=9)
    warnings = " ".join(scenario_warnings(preview))
    for expected in [
        "were given for 2024, and are not restated",
        "budget do nothing",
        "only 9 draw",
        "not in per cent",
        "nobody under 18 is known",
        "nobody is taken to leave it",
        "not used: exposure_levels.csv",
    ]:
        assert expected in warnings


def test_a_result_depends_on_its_own_programmes_alone(planned):
    def fingerprints():
        inputs = read_inputs(Workspace.at(planned.root))
        rows = Preview(inputs, Request(), planned.root).frame("int_core__fingerprints")
        return rows.set_index("scenario_id").input_fingerprint

    now = fingerprints()
    for table, where, values, changed in [
        ("programmes", {"programme": "weak"}, {"effect": 0.3}, []),
        ("persistence_curves", {"persistence": "weak"}, {"share": 0.3}, []),
        ("programmes", SURE, {"cost_per_participant": 7}, ["drawn"]),
        ("persistence_curves", {"persistence": "slim"}, {"share": 0.3}, ["drawn"]),
        ("exposure_levels", {"unit": "BMI"}, {"exposed_level": 34}, ["sweden_programmes"]),
        ("plans", SLIM, {"participants": 7}, ["drawn"]),
    ]:
        planned.change(table, where, **values)
        before, now = now, fingerprints()
        assert [name for name in now.index if now[name] != before[name]] == changed
