"""The projection of one chronic disease in vivarium_public_health's multi-state life table.

It takes the potential impact fraction and the number of years. It runs in an environment
of its own, so it imports nothing from this project. The person-years it writes are the baseline's.
"""

import json
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd
from vivarium import Artifact, InteractiveContext
from vivarium_public_health.mslt.disease import Disease
from vivarium_public_health.mslt.intervention import ModifyDiseaseIncidence
from vivarium_public_health.mslt.observer import MorbidityMortality
from vivarium_public_health.mslt.population import BasePopulation, Disability, Mortality

BASE_YEAR = 2000
LAST_AGE = 110


def seed(name: str, key: str = "parameter_set") -> pd.DataFrame:
    rows = pd.read_csv(next(Path("seeds").rglob(f"{name}.csv")))
    return rows[rows[key] == "peer"]


def lookup(rows: pd.DataFrame, value: "pd.Series[float] | float", years: range) -> pd.DataFrame:
    return rows[["sex"]].assign(
        age_start=rows.first_age,
        age_end=rows.first_age + 1,
        year_start=BASE_YEAR + years.start,
        year_end=BASE_YEAR + years.stop,
        value=value,
    )


def inputs(years: int) -> dict[str, pd.DataFrame]:
    people = seed("population", "population_id").query("persons > 0")
    disease = seed("chronic_diseases")
    deaths = seed("death_rates").query("cause == 'all'")
    utilities = seed("population_utilities")
    weight = seed("health_weights").set_index("disease").daly_weight[disease.disease.iloc[0]]
    if (disease.death_share.fillna(1) != 1).any():
        sys.exit("vivarium counts all excess deaths of the ill: death_share must be 1.")
    always = range(years + 1)
    return {
        "population.structure": people[["sex"]].assign(
            age=people.age_group.astype(int), value=people.persons.astype(float)
        ),
        # In its first step vivarium lets people die, but neither ages them nor moves the disease.
        # With no deaths, that step is the base year, and leaves the cohorts as they were given.
        "cause.all_causes.mortality": pd.concat(
            [lookup(deaths, 0.0, always[:1]), lookup(deaths, deaths.death_rate, always[1:])]
        ),
        "cause.all_causes.disability_rate": lookup(utilities, 1 - utilities.utility, always),
        "chronic_disease.illness.incidence": lookup(disease, disease.incidence, always),
        "chronic_disease.illness.prevalence": lookup(disease, disease.prevalence, always),
        "chronic_disease.illness.remission": lookup(disease, disease.remission, always),
        "chronic_disease.illness.mortality": lookup(disease, disease.case_fatality, always),
        "chronic_disease.illness.morbidity": lookup(disease, weight, always),
    }


def simulate(fraction: float, years: int, folder: Path) -> tuple[pd.DataFrame, float]:
    tables, artifact = inputs(years), Artifact(folder / "inputs.hdf")
    for key, table in tables.items():
        artifact.write(key, table.set_index(list(table.columns.drop("value"))))
    observer = MorbidityMortality()
    simulation = InteractiveContext(
        components=[
            BasePopulation(),
            Mortality(),
            Disability(),
            Disease("illness"),
            ModifyDiseaseIncidence("scenario", "illness"),
            observer,
        ],
        configuration={
            # The observer fails without a draw number.
            "input_data": {"artifact_path": artifact.path, "input_draw_number": 0},
            "population": {
                "population_size": len(tables["population.structure"]),
                "max_age": LAST_AGE,
            },
            # Rates are scaled by step / 365 days. From July, leap days move no step out of its year.
            "time": {
                "start": {"year": BASE_YEAR, "month": 7, "day": 2},
                "end": {"year": BASE_YEAR + years + 1, "month": 1, "day": 1},
                "step_size": 365,
            },
            "intervention": {"scenario": {"illness_incidence_scale": 1 - fraction}},
            "interpolation": {"validate": False},
            "observer": {"output_prefix": str(folder / "life_table")},
        },
        logging_verbosity=0,
    )
    simulation.step()  # The base year is set-up, and does not count.
    start = time.perf_counter()
    simulation.take_steps(years, with_logging=False)
    seconds = time.perf_counter() - start
    return pd.concat(observer.tables), seconds


def main() -> None:
    fraction, years = float(sys.argv[1]), int(sys.argv[2])
    with TemporaryDirectory() as folder:
        rows, seconds = simulate(fraction, years, Path(folder))
    found = rows[["sex"]].assign(
        year=rows.year - BASE_YEAR,
        person_years=rows.bau_person_years,
        life_years_gained=rows.person_years - rows.bau_person_years,
        qalys_gained=rows.HALY - rows.bau_HALY,
    )
    wanted = pd.MultiIndex.from_product(
        [sorted(rows.sex.unique()), range(1, years + 1)], names=["sex", "year"]
    )
    found.groupby(["sex", "year"]).sum().reindex(wanted, fill_value=0.0).to_csv("vivarium.csv")
    print(json.dumps({"steps": seconds}))


if __name__ == "__main__":
    main()
