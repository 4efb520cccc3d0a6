"""Each rule fails on a row that breaks it, and says where."""

import pytest

CELL = {"sex": "male", "age_group": "45-64"}
OWN = {"population_id": "stockholm_2012"}
SET = {"parameter_set": "rhs_2012", "disease": "stroke"}
TARGET = {
    "scenario_id": "stockholm",
    "risk_factor": "smoking",
    "year": 5,
    "change_type": "absolute",
    "value": -0.01,
}
STOCKHOLM = {"scenario_id": "stockholm"}

CASES = {
    "has no row for male, 45-64": lambda s: s.remove("population", **OWN, **CELL),
    "no age group for ages 45 to 64": lambda s: s.remove("population", **OWN, age_group="45-64"),
    "no prevalence of smoking for male, 45-64": lambda s: s.remove(
        "prevalence", **OWN, **CELL, risk_factor="smoking"
    ),
    "no incidence of stroke for male, 45-64": lambda s: s.remove("incidence", **SET, **CELL),
    "no relative risk of stroke from obesity": lambda s: s.remove("relative_risks", **SET, **CELL),
    "no municipal cost of stroke": lambda s: s.remove("disease_costs", **SET, payer="municipal"),
    "no weights for stroke": lambda s: s.remove("health_weights", **SET),
    "has no row in targets.csv": lambda s: s.remove("targets", **STOCKHOLM),
    "line 4, column value: It takes prevalence outside 0 to 1": lambda s: s.change(
        "targets", STOCKHOLM | {"risk_factor": "smoking", "year": "5"}, value=-0.1
    ),
    "as specific as line": lambda s: s.add(
        "targets", {"sex": "male"}, {"age_group": "45-64"}, **TARGET
    ),
    "Solna is not in the population": lambda s: s.add("targets", **TARGET, area="Solna"),
    "Solna is not an area of the population": lambda s: s.add(
        "prevalence", **OWN, **CELL, area="Solna", risk_factor="smoking", prevalence=0.1
    ),
    "Solna is neither a county": lambda s: s.change("incidence", SET | CELL, area="Solna"),
    "Riket is a total beside": lambda s: s.add(
        "population", **OWN, **CELL, area="Riket", persons=1
    ),
    "more than one each": lambda s: s.change("incidence", SET | CELL, per_persons=1),
    "is before the first year": lambda s: s.change("scenarios", STOCKHOLM, last_year=4),
    "column population_id: The impact model needs": lambda s: s.change(
        "scenarios", STOCKHOLM, population_id=""
    ),
    "is based on itself": lambda s: s.change(
        "parameter_sets", {"parameter_set": "rhs_2012"}, based_on="rhs_2012_reviewed"
    ),
    "mixes prices of 2012 and 2020": lambda s: s.change("disease_costs", SET, price_year=2020),
    "mixes costs in EUR and SEK": lambda s: s.change("disease_costs", SET, currency="EUR"),
    "index for both 2012 and 2090": lambda s: s.change("scenarios", STOCKHOLM, price_year=2090),
    "Give either a relative risk": lambda s: s.change("relative_risks", SET, relative_risk=""),
    "between its lower and upper": lambda s: s.change(
        "prevalence", OWN, lower_limit=0.5, upper_limit=0.6
    ),
    "stokholm is not in scenarios.csv": lambda s: s.add(
        "targets", **TARGET | {"scenario_id": "stokholm"}
    ),
}


@pytest.mark.parametrize("expected", CASES)
def test_rule(space, expected):
    CASES[expected](space)
    assert expected in space.faults("stockholm")


def test_rows_may_outlive_a_shipped_scenario(space):
    space.write(
        "scenarios", [row for row in space.read("scenarios") if row["scenario_id"] == "stockholm"]
    )
    assert space.faults() == ""


def test_a_fault_in_another_scenario_does_not_block_this_one(space):
    space.remove("targets", scenario_id="stockholm_cancer")
    assert space.faults("stockholm") == ""
    assert "stockholm_cancer" in space.faults()


def test_a_worse_reconciliation_is_a_fault_only_with_the_published_inputs(space):
    space.change("incidence", SET | CELL, incidence=70)
    assert len(space.preview("stockholm").frame("int_impact__reconciliation_faults")) > 0
    space.change("targets", STOCKHOLM | {"year": "5"}, value=-0.015)
    assert space.preview("stockholm").frame("int_impact__reconciliation").empty
