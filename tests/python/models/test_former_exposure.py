"""Former exposure, trends, causes with no cases and limits: what both models refuse and warn of."""

from pytest import approx

from rhs.warehouse.rules import scenario_warnings
from support.space import GROUPS

REVIEWED = {"parameter_set": "sweden_2024_reviewed"}
SOURCE = {"source_id": "illustrative"}
CELLS = [{"sex": sex, "age_group": group} for sex, group in GROUPS]
COPD = {"parameter_set": "rhs_2012_reviewed", "risk_factor": "smoking", "disease": "copd"} | SOURCE


def line(space, table, **values):
    return next(n for n, row in enumerate(space.read(table), 2) if values.items() <= row.items())


def test_bad_rows_are_named(space):
    men = {"sex": "male", "age_group": "65-84"}
    risk = REVIEWED | men | {"risk_factor": "smoking", "disease": "diabetes"}
    space.change("former_exposure", men, prevalence=0.95)
    space.remove("former_exposure", sex="female", age_group="18-44")
    space.change(
        "death_rate_trends", REVIEWED | {"sex": "male", "first_age": "70"}, annual_change=-1.84
    )
    space.remove("death_rate_trends", **REVIEWED, sex="female")
    space.change("relative_risks", risk, upper_limit=1.36)
    space.change("relative_risks", risk | {"sex": "female"}, lower_limit="")
    space.change("disease_costs", REVIEWED, annual_cost=37_600)
    space.remove("death_rates", cause="lung_cancer_deaths")
    wholly = {"parameter_set": "rhs_2012", "disease": "alcohol_disorders"}
    space.change("relative_risks", wholly, former_relative_risk=2)
    said = space.faults("sweden")
    for table, where, text in [
        (
            "former_exposure",
            men,
            "prevalence: Former and current smoking are together more than everybody",
        ),
        (
            "death_rate_trends",
            {"annual_change": "-1.84"},
            "annual_change: -1.84 must be at least -0.1. The change is a fraction",
        ),
        ("relative_risks", risk, "relative_risk: 1.37 must lie between its lower and upper limits"),
        ("relative_risks", risk | {"sex": "female"}, "relative_risk: 1.37 must lie between"),
        ("disease_costs", REVIEWED, "annual_cost: 37600.0 must lie between"),
        ("relative_risks", wholly, "former_relative_risk: A wholly attributable disease"),
    ]:
        assert f"{table}.csv, line {line(space, table, **where)}, column {text}" in said
    assert "has former smoking for some groups, but none for female, 18-44" in said
    assert "has no trend in death rates for female" in said
    assert "has no death rate from lung_cancer_deaths for male" in said


def test_a_cause_with_no_cases_cannot_be_chronic_and_names_the_rows_that_it_ignores(space):
    cause = REVIEWED | SOURCE | {"disease": "lung_cancer_deaths"}
    money = {"payer": "medical", "annual_cost": 1e5, "currency": "SEK", "price_year": 2025}
    space.add("disease_costs", cause | money)
    space.add("health_weights", cause, qaly_weight=0.5, daly_weight=0.5)
    preview = space.preview("sweden", draws=0)
    said = [text for text in scenario_warnings(preview) if "marks it as deaths_only" in text]
    assert len(said) == 2
    row = preview.frame("fct_projection_coverage").set_index("disease").loc["lung_cancer_deaths"]
    assert row.counted_as == "deaths_only" and row.has_deaths and not row.has_medical_cost
    rates = dict.fromkeys(["first_age", "incidence", "prevalence", "remission", "case_fatality"], 0)
    space.add("chronic_diseases", {"sex": "male"}, {"sex": "female"}, **cause, **rates)
    assert "column deaths_only: lung_cancer_deaths has no cases" in space.faults("sweden")


def test_the_impact_model_takes_former_exposure_and_limits_and_no_cause_without_cases(space):
    risk = {"relative_risk": 10, "former_relative_risk": 5, "lower_limit": 8, "upper_limit": 12.5}
    space.add("relative_risks", *CELLS, **COPD, **risk)
    space.add("relative_risks", *CELLS, **COPD | {"disease": "other_deaths"}, relative_risk=2)
    space.change("scenarios", {"scenario_id": "stockholm_reviewed"}, risk_lag="none", draws=200)
    alone = " ".join(scenario_warnings(space.preview("stockholm_reviewed")))
    assert "former_relative_risk is not used" in alone and "(other_deaths) are not used" in alone

    former = {"parameter_set": "rhs_2012_reviewed", "risk_factor": "smoking", "prevalence": 0.3}
    space.add("former_exposure", *CELLS, **former, **SOURCE)
    preview = space.preview("stockholm_reviewed")
    cell = (
        "risk_factor == 'smoking' and disease == 'copd' and sex == 'male' and age_group == '45-64'"
    )
    mean = 0.15 * 10 + 0.3 * 5 + 0.55
    found = preview.frame("fct_impact").query(f"{cell} and year == 5")
    assert found.impact_fraction.item() == approx(0.01 * 9 / mean)
    today = preview.frame("fct_impact_attributable").query(cell)
    assert today.attributable_fraction.item() == approx(0.15 * 9 / mean)
    drawn = preview.frame("fct_impact_intervals").query(
        "risk_factor == 'smoking' and measure == 'cases_avoided' and member == 'total' and horizon_year == 10"
    )
    total = preview.frame("fct_impact").query("risk_factor == 'smoking'").cases_avoided.sum()
    assert drawn.base_result.item() == approx(total)
    assert drawn.lower_95.item() < total < drawn.upper_95.item()
