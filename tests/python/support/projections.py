"""Projections whose answers are known, as worlds for the reference. All are illustrative."""

from copy import deepcopy
from dataclasses import replace
from itertools import product

import numpy as np

from support import new_zealand
from support.awkward import interval
from support.projection_reference import SEXES, World
from support.world_seeds import SEK, add_world

GROUPS = {"18-44": (18, 44), "45-64": (45, 64), "65-84": (65, 84)}
RATES = ("incidence", "prevalence", "remission", "case_fatality", "death_share")
END_AGE = 65
# Each kind of input, with one draw for all its values.
VARIED = [
    *["prevalence", "target", "lag", "relative_risk", "incidence", "disease_prevalence"],
    *["remission", "case_fatality", "death_share", "death_rate", "utility", "daly_weight"],
    *["cost", "other_cost", "programme_cost"],
]
# Risk factor, payer, first and last year, and yearly cost.
PROGRAMMES = [
    ("", "medical", 0, 4, 3e6),
    ("smoking", "municipal", 1, 2, 9e6),
    ("", "other", 0, 0, 1e6),
]
DISCOUNTED = {"cost_discount_rate": 0.03, "health_discount_rate": 0.015}


def chronic(*values):
    return dict(zip(RATES, values, strict=True))


def worked_example(death_share=1):
    """One chronic disease and one event, at rates that do not change with age."""
    cells = list(product(SEXES, GROUPS))
    return World(
        people={("A", "male", 50): 100_000},
        groups=GROUPS,
        prevalence={(None, "smoking", *cell): 0.2 for cell in cells},
        targets=[("smoking", None, 5, "absolute", -0.05)],
        risks={("smoking", d, *c): rr for d, rr in [("diabetes", 2), ("stroke", 4)] for c in cells},
        deaths={(c, s): {0: rate} for c, rate in [("all", 0.02), ("stroke", 0.001)] for s in SEXES},
        utilities={sex: {0: 0.8} for sex in SEXES},
        weights={"diabetes": 0.2, "stroke": 0.3},
        chronic={("diabetes", s): {0: chronic(0.02, 0.1, 0.05, 0.04, death_share)} for s in SEXES},
        incidence={("stroke", None, *cell): 0.005 for cell in cells},
    )


def with_former_smokers_and_trend(world):
    return replace(
        world,
        former={("smoking", *cell): 0.3 for cell in product(SEXES, GROUPS)},
        former_risks={key: {"diabetes": 1.5, "stroke": 2}[key[1]] for key in world.risks},
        trends={sex: {0: (-0.02, 20)} for sex in SEXES},
    )


def published_cohort():
    """A twentieth of the exposed stop, and the disease is theirs alone: its incidence is 5% lower."""
    groups, rates = GROUPS | {"85+": (85, 120)}, new_zealand.RATES
    cells = list(product(SEXES, groups))
    disease = {age: chronic(i, 0, 0, c, 1) for age, (_, i, c) in rates.items()}
    start = {new_zealand.START_AGE: chronic(0, new_zealand.PREVALENCE, 0, 0, 1)}
    return World(
        people={("A", "male", new_zealand.START_AGE): new_zealand.MEN},
        groups=groups,
        prevalence={(None, "smoking", *cell): 0.2 for cell in cells},
        targets=[("smoking", None, 1, "relative", -0.05)],
        risks={("smoking", "ischaemic_heart_disease", *cell): None for cell in cells},
        deaths={("all", "male"): {age: row[0] for age, row in rates.items()}},
        utilities={"male": {0: 1}},
        weights={"ischaemic_heart_disease": 0},
        chronic={("ischaemic_heart_disease", "male"): start | disease},
        curves=None,
    )


def random_world():
    """Every feature at once. East and West share a run, which is East's although it has no men."""
    uniform = np.random.default_rng(15).uniform
    cells, areas = list(product(SEXES, GROUPS)), ["North", "South", "East", "West"]
    links = {
        "smoking": {
            "copd": (2, 9),
            "diabetes": (1.1, 2),
            "stroke": (1.5, 3),
            "breast_cancer": (1, 2),
        },
        "alcohol": {"diabetes": (0.6, 0.9), "stroke": (1, 2), "alcohol_disorders": None},
        "obesity": {"hip_fracture": (0.5, 1)},  # It has no target, and still costs in added years.
    }
    stays = [*product(["copd", "diabetes", "depression"], SEXES), ("breast_cancer", "female")]
    events = ["stroke", "alcohol_disorders", "hip_fracture"]
    diseases = sorted({disease for disease, _ in stays} | set(events))

    def by_age(ages, low, high):
        return {age: uniform(low, high) for age in ages}

    def rates():
        ranges = [(0.002, 0.04), (0.01, 0.1), (0, 0.2), (0.005, 0.04), (0.5, 0.8)]
        return chronic(*(uniform(*limits) for limits in ranges))

    world = World(
        people={
            key: round(uniform(1000, 9000))
            for key in product(areas, SEXES, [9, 43, 70, 100])
            if key[:2] != ("East", "male")
        },
        groups=GROUPS,
        prevalence={
            (area, factor, *cell): uniform(0.15, 0.3)
            for area, factor, cell in product([None, *areas[:2]], ["smoking", "alcohol"], cells)
        },
        targets=[
            ("smoking", None, 3, "absolute", -0.01),
            ("smoking", None, 12, "relative", -0.2),
            ("smoking", "South", 12, "level", 0.14),
            ("alcohol", None, 4, "absolute", -0.02),
        ],
        risks={
            (factor, disease, *cell): limits and uniform(*limits)
            for factor, linked in links.items()
            for (disease, limits), cell in product(linked.items(), cells)
            if (disease, cell[0]) != ("breast_cancer", "male")
        },
        deaths={("all", s): {a: uniform(0.005, 0.006) * 1.04**a for a in range(101)} for s in SEXES}
        | {(cause, s): by_age([0, 50], 0, 0.002) for cause, s in product(events[:2], SEXES)},
        utilities={sex: by_age([0, 40, 75], 0.6, 0.8) for sex in SEXES},
        weights={disease: uniform(0.02, 0.4) for disease in diseases},
        chronic={key: {age: rates() for age in (0, 44, 60, 90)} for key in stays},
        incidence={
            (disease, area, *cell): round(uniform(0.001, 0.02), 8)
            for disease, area in [*product(events, [None]), ("stroke", "North")]
            for cell in cells
        },
        curves={("smoking", "copd"): {1.5: 0.1, 25: 0.9}, ("alcohol", "stroke"): {4: 0, 8: 1}},
        costs={(disease, "medical"): (uniform(1e4, 9e4), 0, 120) for disease in diseases}
        | {(disease, "municipal"): (uniform(1e3, 9e3), 0, 120) for disease in diseases[1:]}
        | {("copd", "sickness_insurance"): (2e4, 0, END_AGE - 1)}
        | {("breast_cancer", "production"): (7e4, 20, 64), ("stroke", "production"): (3e4, 20, 64)},
        other_costs={("medical", sex): by_age([0, 65, 80], 1e4, 6e4) for sex in SEXES},
    )
    world.risks |= {("smoking", "lung_cancer_deaths", *cell): uniform(5, 15) for cell in cells}
    world.deaths |= {("lung_cancer_deaths", s): by_age([0, 60], 0, 0.001) for s in SEXES}
    world.prevalence |= {(None, "obesity", *cell): uniform(0.1, 0.3) for cell in cells}
    world.former = {("smoking", *cell): uniform(0.1, 0.5) for cell in cells}
    world.former_risks = {
        key: uniform(0.9, 3) for key in world.risks if key[0] == "smoking" and key[1] != "diabetes"
    }
    world.trends = {
        sex: {0: (uniform(-0.03, 0), 7), 50: (uniform(0, 0.01), 12), 75: (uniform(-0.03, 0), 30)}
        for sex in SEXES
    }
    return world


def varied(world, factors):
    """The world with each kind of input multiplied, as a relative interval does it."""
    world, by = deepcopy(world), dict.fromkeys(VARIED, 1) | factors
    for table, kind in [
        *[(world.prevalence, "prevalence"), (world.incidence, "incidence")],
        (world.weights, "daly_weight"),
        *product(world.deaths.values(), ["death_rate"]),
        *product(world.utilities.values(), ["utility"]),
        *product(world.other_costs.values(), ["other_cost"]),
    ]:
        table.update({key: value * by[kind] for key, value in table.items()})
    for row in (row for table in world.chronic.values() for row in table.values()):
        for name in RATES:
            row[name] *= by["disease_prevalence" if name == "prevalence" else name]
    return replace(
        world,
        risks={key: rr and 1 + (rr - 1) * by["relative_risk"] for key, rr in world.risks.items()},
        costs={key: (cost * by["cost"], *ages) for key, (cost, *ages) in world.costs.items()},
        target_scale=by["target"],
        lag_scale=by["lag"],
    )


def extreme_world():
    """Incidence at or next to case fatality, and diseases that together remove every death."""
    world = worked_example()
    cells, gaps = list(product(SEXES, GROUPS)), enumerate([0, 1e-15, -1e-12, 1e-9, 9e-5, 1.1e-4])
    rates = {50 + 5 * step: chronic(0.03 + gap, 0.1, 0, 0.03, 1) for step, gap in gaps}
    events = ["stroke", "alcohol_disorders"]
    return replace(
        world,
        targets=[("smoking", None, 20, "absolute", 0), ("smoking", None, 25, "level", 0)],
        risks=world.risks | {("smoking", d, *cell): None for d in events for cell in cells},
        deaths=world.deaths
        | {(cause, "male"): {0: 0.015} for cause in events}
        | {(cause, "female"): {0: 0} for cause in events},
        weights=world.weights | {"alcohol_disorders": 0.1},
        chronic={("diabetes", sex): rates for sex in SEXES},
        incidence={(disease, None, *cell): 0.005 for disease in events for cell in cells},
    )


def split(world):
    """North as two areas, of a third and two thirds."""
    parts = {"North 1": 1 / 3, "North 2": 2 / 3}

    def divided(table, place, is_count=False):
        return {key: value for key, value in table.items() if key[place] != "North"} | {
            (*key[:place], area, *key[place + 1 :]): value * part if is_count else value
            for key, value in table.items()
            for area, part in parts.items()
            if key[place] == "North"
        }

    return replace(
        world,
        people=divided(world.people, 0, is_count=True),
        prevalence=divided(world.prevalence, 0),
        incidence=divided(world.incidence, 1),
    )


RANDOM = random_world()
SHORT = {"first_year": 3, "last_year": 15}
SCENARIOS = {
    "worked": (worked_example(), {"last_year": 60}),
    "worked_half": (worked_example(0.5), {"last_year": 60}),
    "worked_reviewed": (with_former_smokers_and_trend(worked_example()), {"last_year": 60}),
    "new_zealand": (published_cohort(), {}),
    "extreme": (extreme_world(), {}),
    "random": (RANDOM, DISCOUNTED),
    "varied": (RANDOM, SHORT | DISCOUNTED | {"base_year": 2030, "draws": 2, "one_way": "true"}),
    "split": (split(RANDOM), SHORT),
    "unchanged": (
        replace(RANDOM, targets=[("smoking", None, 5, "absolute", 0)]),
        {"last_year": 40},
    ),
    "worse": (replace(RANDOM, targets=[("smoking", None, 2, "absolute", 0.03)]), {"last_year": 1}),
}


def add(space, name, world, settings):
    """The world as a scenario."""
    add_world(space, name, world)
    columns = ["risk_factor", "area", "year", "change_type", "value"]
    targets = (dict(zip(columns, target, strict=True)) for target in world.targets)
    space.add("targets", *targets, scenario_id=name)
    usual = {"first_year": 1, "last_year": 110, "sickness_insurance_end_age": END_AGE}
    usual["risk_lag"] = "none" if world.curves is None else "curves"
    owners = dict.fromkeys(["scenario_id", "parameter_set", "population_id"], name)
    space.add("scenarios", usual | settings | owners, model="projection")


def add_analyses(space, name):
    columns = ["risk_factor", "payer", "first_year", "last_year", "annual_cost"]
    costs = (dict(zip(columns, row, strict=True)) for row in PROGRAMMES)
    space.add("programme_costs", *costs, **SEK, scenario_id=name)
    intervals = (interval(table, "uniform", 0.85, 1.2) for table in VARIED)
    space.add("projection_uncertainty", *intervals, scenario_id=name)


def build(space):
    space.add("age_groups", age_group="85+", first_age=85, last_age=120)
    for name, (world, settings) in SCENARIOS.items():
        add(space, name, world, settings)
    for name in ("random", "varied"):
        add_analyses(space, name)
    space.file("run.txt", space.rhs("run", *SCENARIOS).text)
