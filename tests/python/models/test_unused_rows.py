"""A run names just those rows of the user's own sets that no step used."""

import re

import pytest

SOURCE = {"source_id": "illustrative"}
SEK = {"currency": "SEK", "price_year": 2024, "annual_cost": 1}
MEN = {"sex": "male", "first_age": 0}
CASES = {"sex": "male", "age_group": "45-64", "incidence": 1, "per_persons": 1000}
CURVE = {"years": 5, "share": 1}
WEIGHTS = {"qaly_weight": 0.5, "daly_weight": 0.1}
RISK = {"risk_factor": "smoking", "sex": "male", "age_group": "45-64", "relative_risk": 2}
# Each row of a set, with a word of why it is not used, or none if it is.
ROWS = {
    ("sweden", "projection", "sweden_2024"): [
        ("death_rates", MEN | {"cause": "stroke", "death_rate": 0.001}, "all_cardiovascular"),
        ("disease_costs", SEK | {"disease": "copd", "payer": "medical"}, None),
        ("disease_costs", SEK | {"disease": "stroke", "payer": "medical"}, "all_cardiovascular"),
        ("disease_costs", SEK | {"disease": "lung_cancer", "payer": "municipal"}, "all_cancers"),
        ("disease_costs", SEK | {"disease": "stroke", "payer": "municipal"}, "all_cardiovascular"),
        ("lag_curves", CURVE | {"risk_factor": "smoking", "disease": "stroke"}, "inside"),
        ("lag_curves", CURVE | {"risk_factor": "smoking", "disease": "copd"}, None),
        ("lag_curves", CURVE | {"risk_factor": "obesity", "disease": "copd"}, "No relative risk"),
        ("health_weights", WEIGHTS | {"disease": "stroke"}, "inside"),
        ("health_weights", WEIGHTS | {"disease": "copd"}, None),
        ("incidence", CASES | {"disease": "diabetes"}, "chronic"),
        ("incidence", CASES | {"disease": "copd"}, None),
        ("incidence", CASES | {"disease": "copd", "area": "Skåne län"}, "area"),
        ("relative_risks", RISK | {"disease": "copd"}, None),
        ("population_utilities", MEN | {"utility": 0.9}, None),
        ("population_utilities", MEN | {"first_age": 115, "utility": 0.5}, "age"),
        ("metabolic_settings", {"setting": "end_age", "value": 90}, "no such"),
    ],
    ("sweden_counties", "impact", "rhs_2012"): [
        ("disease_costs", SEK | {"disease": "copd", "payer": "medical", "price_year": 2012}, None),
        ("disease_costs", SEK | {"disease": "copd", "payer": "production"}, "no such"),
        ("health_weights", WEIGHTS | {"disease": "kidney_cancer"}, "No relative risk"),
        ("incidence", CASES | {"disease": "copd", "area": "Gotlands län"}, None),
        ("incidence", CASES | {"disease": "copd", "area": "Skåne län"}, "area"),
        ("lag_curves", CURVE | {"risk_factor": "smoking", "disease": "copd"}, "risk_lag"),
        ("relative_risks", RISK | {"disease": "copd"}, None),
        ("death_rates", MEN | {"cause": "all", "death_rate": 0.01}, "no such"),
    ],
    ("metabolic_reviewed", "metabolic", "metabolic_2004"): [
        ("metabolic_settings", {"setting": "end_age", "value": 90}, None),
        ("metabolic_settings", {"setting": "cost_discount_rate", "value": 0.01}, "a setting"),
        ("health_weights", WEIGHTS | {"disease": "stroke"}, "No relative risk"),
    ],
}


@pytest.mark.parametrize(("name", "model", "based_on"), ROWS)
def test_each_unused_row_is_named_with_its_reason(space, name, model, based_on):
    space.add("parameter_sets", parameter_set="mine", model=model, based_on=based_on)
    space.change("scenarios", {"scenario_id": name}, parameter_set="mine", cost_discount_rate=0.03)
    if model != "metabolic":
        space.add("scenario_areas", scenario_id=name, area="Gotlands län")
    expected = {}
    for table, row, why in ROWS[name, model, based_on]:
        space.add(table, row | SOURCE, parameter_set="mine")
        expected |= {(table, space.lines(table)): why} if why else {}

    named = {}
    warnings = space.preview(name).frame(f"fct_{model}_warnings").query("warning == 'unused_rows'")
    for row in warnings.itertuples():
        spans = re.search(r"line\(s\) ([-, \d]+)\.", row.message)[1].split(", ")
        ends = [[int(end) for end in span.split("-")] for span in spans]
        lines = [line for span in ends for line in range(span[0], span[-1] + 1)]
        assert (len(lines), lines[0]) == (row.affected, row.seed_line)
        assert ", ".join(spans) in row.message_sv
        named |= {(row.seed, line): row.message for line in lines}
    assert named.keys() == expected.keys()
    assert [place for place, why in expected.items() if why not in named[place]] == []
