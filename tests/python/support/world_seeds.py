"""A world of the plain reference, as rows of the seeds."""

from itertools import product

import numpy as np

from support.projection_reference import SEXES

SOURCE = {"source_id": "illustrative"}
SEK = {"currency": "SEK", "price_year": 2024} | SOURCE


def population_rows(world):
    """The ages that have people, and empty bands between them."""
    ages = sorted({age for *_, age in world.people})
    limits = sorted({0, *ages, *(age + 1 for age in ages)} - ({101} if ages[-1] == 100 else set()))
    for area, sex in product(sorted({area for area, *_ in world.people}), SEXES):
        for first, after in zip(limits, [*limits[1:], None], strict=True):
            band = f"{first}+" if after is None else f"{first}-{after - 1}"
            band = str(first) if after == first + 1 else band
            persons = world.people.get((area, sex, first), 0)
            yield {"area": area, "sex": sex, "age_group": band, "persons": persons}


def rows_of(world):
    """The world's rows of each table, less the column that names their owner."""

    def keyed(table, keys, column):
        return [
            dict(zip([*keys.split(), column], [*key, value], strict=True)) for key, value in table
        ]

    def by_age(table):
        for key, values in table.items():
            yield from (((*np.atleast_1d(key), age), value) for age, value in values.items())

    risks = keyed(world.risks.items(), "risk_factor disease sex age_group", "relative_risk")
    cases = keyed(world.incidence.items(), "disease area sex age_group", "incidence")
    parameters = {
        "relative_risks": [
            row
            | {
                "wholly_attributable": risk is None,
                "former_relative_risk": world.former_risks.get(key),
            }
            for row, (key, risk) in zip(risks, world.risks.items(), strict=True)
        ],
        "former_exposure": keyed(world.former.items(), "risk_factor sex age_group", "prevalence"),
        "death_rate_trends": [
            {"sex": sex, "first_age": age, "annual_change": change, "years": years}
            for (sex, age), (change, years) in by_age(world.trends)
        ],
        "incidence": [row | {"per_persons": 1} for row in cases],
        "health_weights": [
            {"disease": disease, "qaly_weight": 0.5, "daly_weight": weight}
            for disease, weight in world.weights.items()
        ],
        "lag_curves": keyed(by_age(world.curves or {}), "risk_factor disease years", "share"),
        "chronic_diseases": [
            {"disease": disease, "sex": sex, "first_age": age} | rates
            for (disease, sex, age), rates in by_age(world.chronic)
        ],
        "death_rates": keyed(by_age(world.deaths), "cause sex first_age", "death_rate"),
        "population_utilities": keyed(by_age(world.utilities), "sex first_age", "utility"),
        "disease_costs": [
            {"disease": disease, "payer": payer, "annual_cost": cost}
            | SEK
            | {"age_group": f"{first}-{last}" if payer == "production" else ""}
            for (disease, payer), (cost, first, last) in world.costs.items()
        ],
        "other_costs": [
            row | SEK
            for row in keyed(by_age(world.other_costs), "payer sex first_age", "annual_cost")
        ],
    }
    people = {
        "population": list(population_rows(world)),
        "prevalence": keyed(
            world.prevalence.items(), "area risk_factor sex age_group", "prevalence"
        ),
    }
    return parameters, people


def add_world(space, name, world):
    """A parameter set and a population of that name."""
    parameters, people = rows_of(world)
    space.add("parameter_sets", parameter_set=name, model="projection")
    for owner, tables in [("parameter_set", parameters), ("population_id", people)]:
        for table, rows in tables.items():
            if rows:
                space.add(table, *rows, **{owner: name}, **SOURCE)
