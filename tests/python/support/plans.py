"""Plans whose answers are known, as worlds for the reference and as seeds. All are illustrative."""

from dataclasses import replace
from itertools import product

from support import projections, world_seeds
from support.programmes_reference import Levels, Programme
from support.projection_reference import SEXES
from support.projections import DISCOUNTED, GROUPS
from support.world_seeds import SEK, SOURCE

LASTING, FADING = {1: 1}, {1: 1, 5: 0.5}
HOSTILE = "<b>{{ 1 + 1 }} {name} O'Brien's \"=cmd\" </script>"
WORKED = replace(
    projections.worked_example(),
    costs={("diabetes", "medical"): (1e4, 0, 120), ("stroke", "medical"): (5e4, 0, 120)},
    targets=[],
)
RANDOM = replace(
    projections.RANDOM,
    targets=[],
    other_costs=projections.RANDOM.other_costs
    | {("municipal", sex): {0: 0, 70: 3e4} for sex in SEXES},
)
RISK_LIMITS = {"diabetes": (1.5, 2.9), "stroke": (3, 5)}
SPREAD = replace(
    WORKED,
    people={("A", sex, age): 1000 + 10 * age for sex, age in product(SEXES, range(48, 60))},
    other_costs={("medical", sex): {0: 2e4} for sex in SEXES},
    prevalence=WORKED.prevalence | {(None, "obesity", *c): 0.3 for c in product(SEXES, GROUPS)},
    risks=WORKED.risks | {("obesity", "diabetes", *c): 2.5 for c in product(SEXES, GROUPS)},
)
# Each world, with its risk factors' levels.
WORLDS = {
    "worked": (WORKED, {"smoking": Levels(0, 32, 24)}),
    "leaving": (WORKED, {"smoking": Levels(0.04)}),
    "reviewed": (projections.with_former_smokers_and_trend(WORKED), {"smoking": Levels()}),
    "random": (
        RANDOM,
        {"smoking": Levels(0.037), "alcohol": Levels(0.2, 40, 9), "obesity": Levels(0, 33, 24)},
    ),
    "spread": (SPREAD, {"smoking": Levels(0.02), "obesity": Levels(0, 33, 24)}),
}
CATALOGUE = {
    "quit": Programme("smoking", 1, LASTING),
    "quit_fading": Programme("smoking", 1, FADING),
    "six_lower": Programme("smoking", 6, FADING, "amount", starting_level=36),
    "course": Programme(
        "smoking", 0.17, {2: 0.9, 6: 0.4, 30: 0.3}, utility_gain=0.02, ages=(40, 105), cost=3100
    ),
    "young": Programme("smoking", 0.08, {3: 1, 9: 0}, ages=(18, 44), cost=900, payer="municipal"),
    "sober": Programme("alcohol", 0.21, {1: 1, 12: 0.1}, cost=1700, payer="other"),
    "less_drink": Programme(
        "alcohol",
        35,
        {1: 0.5, 3: 1, 20: 0},
        "amount",
        starting_level=42,
        utility_gain=-0.001,
        cost=400,
    ),
    "diet": Programme("obesity", 2.5, FADING, "amount", ages=(30, 75)),
    "sure": Programme("smoking", 0.1, FADING, limits=(0.04, 0.19), cost=20_000, label=HOSTILE),
    "doubtful": Programme("smoking", 0.02, FADING, limits=(-0.02, 0.06), cost=3000),
    "slim": Programme("obesity", 4, FADING, "amount", (2.5, 5), starting_level=35, cost=9000),
    "free": Programme("smoking", 0.1, FADING, cost=0, alternatives="pills"),
    "weak": Programme("smoking", 0.05, FADING, cost=800, alternatives="pills"),
    "strong": Programme("smoking", 0.2, FADING, cost=5000, alternatives="pills"),
    "useless": Programme("smoking", 0, FADING, cost=500),
    "harmful": Programme("smoking", 0.1, LASTING, utility_gain=-0.9, cost=100_000),
    "bitter": Programme("smoking", 0.1, LASTING, utility_gain=-0.9, cost=0),
}
# A programme, its participants, and its first and last year.
MIXED = [("course", 30, 2, 4), ("course", 12, 7, 7), ("young", 50, 1, 3), ("sober", 20, 3, 5)]
MIXED += [("less_drink", 8, 1, 1), ("diet",)]
UNCERTAIN = [("sure", 40, 1, 3), ("doubtful", 100, 2, 2), ("slim", 25, 1, 3)]
PILLS = [("free", 50, 1, 2), ("weak", 300, 1, 2), ("strong", 200, 1, 2), ("useless", 10, 1, 2)]
DRAWN = DISCOUNTED | {"draws": 4000, "base_year": 2030}
PLANS = {
    "checks": ("worked", [("quit",), ("six_lower",)], {}),
    "checks_leaving": ("leaving", [("quit_fading",)], {}),
    "checks_reviewed": ("reviewed", [("quit",)], {}),
    "mixed": ("random", MIXED, DISCOUNTED | {"base_year": 2030, "threshold": 300_000}),
    "twice": (
        "random",
        [(name, 2 * n, *years) for name, n, *years in MIXED[:-1]],
        DISCOUNTED | {"threshold": 300_000},
    ),
    "short": ("random", MIXED, {"last_year": 6}),
    "drawn": ("spread", UNCERTAIN, DRAWN),
    "sampled": ("spread", UNCERTAIN, DRAWN | {"draw_age_step": 5}),
    "tight": ("spread", PILLS, DRAWN | {"draws": 50, "yearly_budget": 300_000}),
    "ample": ("spread", PILLS, DISCOUNTED | {"yearly_budget": 9e6}),
    "nothing": ("spread", [("useless", 10, 1, 2), ("harmful", 5, 1, 1)], {"yearly_budget": 1e6}),
    "unpriced": ("spread", [("quit", 10, 1, 2), ("weak", 10, 1, 2)], {"draws": 50}),
    "losing": ("spread", [("harmful", 10, 1, 1), ("bitter", 10, 1, 1)], {"draws": 50}),
    "saving": ("worked", [("free", 10, 1, 1)], {"draws": 50}),
    "idle": ("worked", [("useless", 10, 1, 1)], {"draws": 50}),
}

COPIED = [
    "risk_factor",
    "effect_type",
    "effect",
    "starting_level",
    "utility_gain",
    "payer",
    "alternatives",
]


def add_levels(space, name, levels):
    rows = [
        {"risk_factor": factor, "leaving_rate": own.leaving_rate}
        | {"exposed_level": own.exposed, "unexposed_level": own.unexposed}
        for factor, own in levels.items()
    ]
    space.add("exposure_levels", *rows, parameter_set=name, **SOURCE)


def add_world(space, name):
    world, levels = WORLDS[name]
    world_seeds.add_world(space, name, world)
    add_levels(space, name, levels)
    for disease, (low, high) in RISK_LIMITS.items() if name == "spread" else ():
        limited = {"parameter_set": name, "risk_factor": "smoking", "disease": disease}
        space.change("relative_risks", limited, lower_limit=low, upper_limit=high)


def add_programmes(space, catalogue):
    rows = [
        {
            "programme": name,
            "label": own.label or name.replace("_", " ").capitalize(),
            "persistence": name,
            "cost_per_participant": own.cost,
            **dict(zip(["lower_limit", "upper_limit"], own.limits, strict=True)),
            **dict(zip(["first_age", "last_age"], own.ages, strict=True)),
            **{column: getattr(own, column) for column in COPIED},
        }
        for name, own in catalogue.items()
    ]
    space.add("programmes", *rows, **SEK)
    curves = [
        {"persistence": name, "years": year, "share": share}
        for name, own in catalogue.items()
        for year, share in own.persistence.items()
    ]
    space.add("persistence_curves", *curves, **SOURCE)


def add_plan(space, name, world, rows, settings):
    columns = ["programme", "participants", "first_year", "last_year"]
    space.add("plans", *(dict(zip(columns, row, strict=False)) for row in rows), scenario_id=name)
    usual = {"first_year": 1, "last_year": 110, "risk_lag": "curves", "model": "programmes"}
    usual |= {"parameter_set": world, "population_id": world}
    usual["sickness_insurance_end_age"] = projections.END_AGE
    space.add("scenarios", usual | settings, scenario_id=name)


def add(space, names=PLANS):
    for world in dict.fromkeys(PLANS[name][0] for name in names):
        add_world(space, world)
    add_programmes(space, CATALOGUE)
    for name in names:
        add_plan(space, name, *PLANS[name])


def build(space):
    """The walk-through's two plans, and those above."""
    where = ["--area", "Norrbotten", "--start", 2027, "--years", 5]
    chosen = ["--programme", "cytisine=1500", "--programme", "activity_on_prescription=4000"]
    space.rhs("plan", "north", *where, *chosen)
    more = ["--programme", "bariatric_surgery=150", "--programme", "varenicline=1000"]
    budget = ["--budget", "15 mkr", "--cost", "cytisine=1 800", "--rank-all"]
    space.rhs("plan", "north_budget", *where, *chosen, *more, *budget)
    add(space)
    space.file("run.txt", space.rhs("run", *PLANS, "north", "north_budget").text)
