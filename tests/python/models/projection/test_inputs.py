"""What the projection refuses, leaves out and warns of. Faults that are apart share one check."""

from pytest import approx

from rhs.warehouse.rules import scenario_warnings
from support import projection_faults
from support.awkward import interval
from support.projection_faults import OWN, RATES, SET, SEXES
from support.projections import SEK

NAME = "stockholm_projection"
SCENARIO = {"scenario_id": NAME}
STOCKHOLM = {"population_id": "stockholm_2012", "area": "Stockholms län"}


def lacking(text, expected):
    return [part for part in expected if part not in text]


def child(space):
    """The scenario on a set of its own, based on the shipped one."""
    space.add(
        "parameter_sets", parameter_set="mine", model="projection", based_on=SET["parameter_set"]
    )
    space.change("scenarios", SCENARIO, parameter_set="mine")
    return OWN | {"parameter_set": "mine"}


def test_great_expectations_names_each_row(space):
    expected = projection_faults.spoil(space)
    assert lacking(space.rhs("check", code=1).text, expected) == []


CODES = {
    "inside": [
        *[
            "I21 I22",
            "I21/I22",
            "I21.x",
            "I21.X, I22.x",
            "I21—I22",
            "I21 – I22",
            "I21‑22",
            "i21; i22",
        ],
        *["I21.-", "I21.-, I22.-", "I21*", "I 21", "I21 och I22", "I21 to I22", "I21.0-9", "I210"],
        *["I21.0†", "I21.00", "I21\u00a0I22", "I21+I22", "I22.9-I23.0", "I20-I24"],
    ],
    "shared": ["I19-I21", "I21 J44", "I20-I25"],
    "apart": ["I19 I26", "X60-X84", "I26.x"],
    "unreadable": [
        "heart attack",
        "I21 22",
        "I22-I21",
        "I2",
        "410",
        "I21,0",
        "I21.4A",
        "I21..I22",
        "I21-",
    ],
}


def test_icd_codes_are_read_in_ordinary_spellings_and_refused_in_others(space):
    kinds = [(kind, codes) for kind, spellings in CODES.items() for codes in spellings]
    rows = [{"disease": f"d{n}", "icd10_codes": codes} for n, (_, codes) in enumerate(kinds)]
    space.add(
        "diseases", *rows, {"disease": "wide", "icd10_codes": "I20, I21, I22, I23-I25"}, label="Any"
    )
    preview = space.preview(NAME)  # Codes that no scenario follows are only a label.
    unreadable = set(preview.frame("stg_life_table__codes").query("first_code.isna()").disease)
    pairs = preview.frame("stg_life_table__overlaps").query("other_disease == 'wide'")
    found = {row.disease: "inside" if row.is_inside else "shared" for row in pairs.itertuples()}
    found |= dict.fromkeys(unreadable, "unreadable")
    assert [(found.get(row["disease"], "apart"), row["icd10_codes"]) for row in rows] == kinds
    space.change("diseases", {"disease": "stroke"}, icd10_codes="I61, stroke")
    assert "line 4, column icd10_codes: STROKE cannot be read as ICD-10" in space.faults(NAME)


def test_gaps_and_ties(space):
    own = child(space)
    space.add("death_rates", own, cause="all", sex="male", first_age=70, death_rate=0.5)
    space.add("death_rates", own, cause="stroke", sex="male", first_age=0, death_rate=0)
    space.add("death_rates", own, cause="strok", sex="male", first_age=0, death_rate=0)
    space.add("other_costs", own | SEK, payer="municipal", sex="male", first_age=0, annual_cost=1)
    lost = own | SEK | {"payer": "production", "annual_cost": 1}
    space.add(
        "disease_costs", {"age_group": "20-64"}, {"age_group": "60-69"}, **lost, disease="copd"
    )
    space.add("disease_costs", lost | {"currency": "EUR"}, disease="stroke", sex="male")
    space.remove("incidence", parameter_set="rhs_2012", disease="epilepsy", age_group="45-64")
    space.remove("health_weights", parameter_set="rhs_2012", disease="depression")
    space.add("population", *SEXES, **STOCKHOLM, age_group="90+", persons=10)
    space.add(
        "projection_uncertainty", SCENARIO | interval("remission", "gamma", 0.5, 2, first_age=3)
    )
    space.change("scenarios", SCENARIO, draws=100_000)
    expected = [
        "mine has no death rate from all causes for male, ages 19 to 69",
        "mine has no death rate from stroke for female",
        "strok is not in diseases.csv",
        "mine has no other municipal cost for female",
        "both apply to male, age 60",
        "has a production cost of stroke, but none for female",
        "mixes costs in EUR and SEK",
        "no incidence of epilepsy for male, 45-64",
        "no weights for depression",
        "no rows for ages 85 to 89",
        "It fits no value that stockholm_projection uses",
        "is over the limit of 1,000,000",
    ]
    assert lacking(space.faults(NAME), expected) == []


def test_scenarios_and_sets_that_do_not_fit(space):
    space.change("scenarios", SCENARIO, first_year=0, last_year=0)
    space.change("population", STOCKHOLM, persons=0)
    space.add("population", *SEXES, **STOCKHOLM, age_group="99-90", persons=0)
    space.change("scenarios", {"scenario_id": "stockholm"}, last_year=31)
    space.add("parameter_sets", parameter_set="back", model="impact", based_on="projection_example")
    space.add(
        "disease_costs",
        SEK,
        parameter_set="rhs_2012",
        disease="copd",
        payer="medical",
        age_group="20-64",
        annual_cost=1,
    )
    space.remove("age_structure", sex="male", age="30")
    expected = [
        "People are followed from year 1",
        "has nobody under 110",
        "99-90 is no band of ages",
        "31 must be at most 30 for the impact model",
        "projection_example is a set for the projection model, not for impact",
        "20-64 is not in age_groups.csv, and the impact model",
        "It has no people for male, 30, so the band 18-44",
    ]
    assert lacking(space.faults(NAME, "stockholm"), expected) == []


def test_inherited_diseases_inside_a_wider_one_are_left_out_and_doubts_are_named(space):
    own = child(space)
    wide = {
        "disease": "circulation",
        "label": "Circulation",
        "icd10_codes": "B33, I01–I09; I20-I73",
    }
    lungs = {"disease": "lungs", "label": "Lungs", "icd10_codes": "J44-J47"}
    space.add("diseases", wide, lungs, {"disease": "falls", "label": "Falls"})
    space.change("diseases", {"disease": "hip_fracture"}, part_of="falls")
    for disease in ("circulation", "lungs", "falls"):
        space.add("chronic_diseases", *SEXES, **own, **RATES, disease=disease)
        space.add("health_weights", own, disease=disease, qaly_weight=1, daly_weight=0)
    space.add(
        "incidence", *SEXES, **own, disease="copd", age_group="45-64", incidence=1, per_persons=99
    )
    space.add("death_rates", own, cause="kidney_cancer", sex="male", first_age=0, death_rate=0)
    space.remove("death_rates", cause="all", first_age="50")
    space.add("disease_costs", own | SEK, disease="copd", payer="production", annual_cost=1)
    space.change("scenarios", SCENARIO, sickness_insurance_end_age="", risk_lag="linear")
    space.remove("projection_uncertainty", parameter_table="lag")
    heavy = {"risk_factor": "smoking", "sex": "male", "age_group": "45-64", "prevalence": 0.9}
    space.add("prevalence", STOCKHOLM | heavy)
    space.change("targets", SCENARIO | {"risk_factor": "smoking"}, change_type="level", value=0)

    preview = space.preview(NAME)
    diseases = preview.frame("stg_life_table__diseases").set_index("disease").part_of
    assert diseases.dropna().to_dict() == {
        "stroke": "circulation",
        "ischaemic_heart_disease": "circulation",
        "hip_fracture": "falls",
    }
    counted = set(preview.frame("stg_life_table__disease_ages").disease)
    assert counted == set(diseases[diseases.isna()].index)
    expected = [
        "only the ages 18 to 84",
        "COPD and Lungs share ICD-10 codes",
        "death_rates.csv seems to skip age 50",
        "2 row(s) of mine (copd) are not used: incidence.csv",
        "1 row(s) of mine (kidney_cancer) are not used: death_rates.csv",
        "would prevent more than every case",
        "Sickness insurance is counted at every age",
        "Lost production is counted at every age",
        "With risk_lag linear",
    ]
    assert lacking("\n".join(scenario_warnings(preview)), expected) == []


def test_a_band_is_spread_as_the_age_structure_is_and_serves_the_impact_model_too(space):
    weights = {
        (row["sex"], int(row["age"])): int(row["persons"]) for row in space.read("age_structure")
    }
    space.remove("population", **STOCKHOLM)
    people = {
        "0-9": 5,
        "10 – 19 år": 1000,
        "20-49": 3000,
        "50": 7,
        "51-84": 4000,
        "85-104": 0,
        "105+": 2,
    }
    for band, persons in people.items():
        space.add("population", *SEXES, **STOCKHOLM, age_group=band, persons=persons)

    def part(first, last, of):
        men = [weights["male", age] for age in of]
        return sum(men[first - of[0] : last - of[0] + 1]) / sum(men)

    preview = space.preview(NAME, "stockholm")
    cohorts = preview.frame("stg_life_table__cohorts").query("sex == 'male'").set_index("start_age")
    assert cohorts.persons.sum() == approx(sum(people.values()))
    assert list(cohorts.persons[[12, 50, 105]]) == approx(
        [1000 * part(12, 12, range(10, 20)), 7, 2]
    )
    groups = preview.frame("stg_core__groups").query("sex == 'male' and scenario_id == 'stockholm'")
    young, old = range(20, 50), range(51, 85)
    assert groups.set_index("age_group").persons.to_dict() == approx(
        {
            "18-44": 1000 * part(18, 19, range(10, 20)) + 3000 * part(20, 44, young),
            "45-64": 3000 * part(45, 49, young) + 7 + 4000 * part(51, 64, old),
            "65-84": 4000 * part(65, 84, old),
        }
    )
    assert "stockholm: The population has bands that cross" in "".join(scenario_warnings(preview))


def test_a_new_target_is_reached_when_the_copied_ones_were(space):
    space.rhs("new", "mine", "--from", NAME, "--reduce", "smoking=3pp", "--only")
    (target,) = (row for row in space.read("targets") if row["scenario_id"] == "mine")
    assert (target["year"], target["value"]) == ("5", "-0.03")
    kept = [row for row in space.read("projection_uncertainty") if row["scenario_id"] == "mine"]
    assert len(kept) == 7 and "obesity" not in {row["risk_factor"] for row in kept}


def test_a_series_that_a_nearer_set_replaces_is_no_input(space):
    space.add("population_utilities", *SEXES, **child(space), first_age=5, utility=0.5)
    preview = space.preview(NAME)
    preview.create(
        "int_core__checked_scenarios",
        f"from {preview.ref('stg_core__scenarios')} where is_selected",
    )
    rows = preview.frame("fct_scenario_inputs").query("input_table == 'population_utilities'")
    assert list(rows.row_values) == ['{"utility":0.5,"source_id":"illustrative"}'] * 2
    assert set(preview.frame("stg_life_table__ages").utility) == {0.5}
