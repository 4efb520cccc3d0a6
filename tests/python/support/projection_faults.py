"""Faults in the shipped projection that do not hide each other, each with what must be said of it."""

SET = {"parameter_set": "projection_example"}
OWN = SET | {"source_id": "illustrative"}
RATES = {"first_age": 0, "incidence": 0.01, "prevalence": 0, "remission": 0, "case_fatality": 0}
SEXES = [{"sex": "male"}, {"sex": "female"}]


def spoil(space):
    """Returns the texts that name each fault's place and cause."""
    lung, deaths = {"cause": "lung_cancer", "sex": "male"}, {"cause": "all", "sex": "female"}
    space.change("death_rates", lung | {"first_age": "45"}, death_rate=0.02)
    space.change("death_rates", SET | deaths | {"first_age": "70"}, death_rate=1350)
    space.remove("population_utilities", **SET, sex="female")
    space.remove("chronic_diseases", disease="copd", sex="male", first_age="0")
    space.remove("chronic_diseases", disease="copd", sex="male", first_age="18")
    space.change(
        "chronic_diseases", SET | {"disease": "diabetes", "first_age": "65"}, case_fatality=0.5
    )
    space.add("death_rates", *SEXES, **OWN, cause="diabetes", first_age=0, death_rate=0)
    curve = [{"years": 2, "share": 0.5}, {"years": 5, "share": 0.3}]
    space.add("lag_curves", *curve, **OWN, risk_factor="smoking", disease="copd")
    space.add("diseases", disease="emphysema", label="Emphysema", icd10_codes="J43")
    space.add("chronic_diseases", *SEXES, **OWN, **RATES, disease="emphysema")
    return [
        "death_rates.csv, line 47, column death_rate: The death rate from lung_cancer is 0.02 for male",
        "death_rates.csv, line 39, column death_rate: 1350",
        "write 250 per 100,000 as 0.0025",
        "population_utilities.csv, column sex: projection_example has no utility for female, ages 19 to",
        "chronic_diseases.csv, line 22, column first_age: projection_example has no rates of copd for "
        "male, ages 18 to 44",
        "chronic_diseases.csv, line 5, column case_fatality: Prevalence times case fatality of diabetes",
        f"death_rates.csv, line {space.lines('death_rates') - 1}, column cause: diabetes is chronic",
        f"lag_curves.csv, line {space.lines('lag_curves')}, column share: The curve falls",
        f"chronic_diseases.csv, line {space.lines('chronic_diseases') - 1}, column disease: "
        "emphysema lies inside copd",
    ]
