"""Scenarios of every sign and size on the shipped data, drawn from a seed. Their costs are illustrative."""

import os
import random
from dataclasses import dataclass, field

from support.awkward import interval, scenario, target

SEK = {"currency": "SEK", "price_year": 2025, "source_id": "illustrative"}
COUNTIES = ["Gotlands län", "Västernorrlands län", "Norrbottens län", "Blekinge län"]
SETTINGS = {
    "population_id": "sweden_2025",
    "first_year": 1,
    "risk_lag": "curves",
    "sickness_insurance_end_age": 65,
    "price_year": 2025,
    "cost_discount_rate": 0.03,
    "health_discount_rate": 0.03,
}
EARLIER = "sweden_2024"  # It has no elder care.
SETS = {"projection": "sweden_2024_reviewed", "impact": "rhs_2012_reviewed"}
# As a user would type them.
TYPED = {
    "late": "--area=Västernorrland --reduce=smoking=0.32pp --by-year=7 --only --programme-cost=6mkr "
    f"--programme-years=3-7 --parameter-set={EARLIER}",
    "drinking": "--area=Gotland --reduce=drinking=1pp --only --horizon=15 --programme-cost=20mkr "
    f"--programme-years=10 --parameter-set={EARLIER}",
    "reviewed": "--area=Gotland --reduce=drinking=2pp --only --programme-cost=1mkr "
    "--programme-years=2027-2031",
}


@dataclass
class Case:
    targets: list
    costs: list = field(default_factory=list)
    settings: dict = field(default_factory=dict)
    intervals: list = field(default_factory=list)
    areas: int = 1


def cases(draw):
    def fall(low=0.003, high=0.02):
        return -round(draw.uniform(low, high), 4)

    def cost(payer, size, first=1, factor=""):
        years = {"first_year": first, "last_year": first + draw.randint(0, 4)}
        annual = round(size * draw.uniform(1, 3))
        return {"risk_factor": factor, "payer": payer, "annual_cost": annual} | years | SEK

    def smoking():
        return [target("smoking", draw.randint(1, 6), fall())]

    drawn, risks = {"draws": 20}, [interval("relative_risk", "normal", 0.7, 1.3)]
    return {
        "gain": Case(smoking(), [cost("medical", 2e4)], drawn, risks),
        "loss": Case(smoking(), [cost("medical", 2e8)], drawn),
        "free": Case(smoking(), [], drawn, [interval("cost", "normal", 0.8, 1.2)]),
        "none": Case([target("smoking", 5, 0)], [cost("medical", 1e5)], drawn, risks),
        "tiny": Case([target("inactivity", 5, -1e-5)]),
        "rise": Case([target("smoking", 5, -fall())], [], drawn, risks, areas=3),
        "dear_rise": Case([target("obesity", 5, -fall())], [cost("medical", 1e6)]),
        "fade": Case([target("smoking", y, -0.002 * (10 - y)) for y in range(2, 11)]),
        "band": Case([target("smoking", 5, fall(), age_group="45-64")]),
        "two_bands": Case(
            [
                target("obesity", 5, fall(), age_group="18-44", sex="female"),
                target("obesity", 5, fall(), age_group="65-84", sex="male"),
            ]
        ),
        "by_hand": Case(smoking(), [cost("medical", 1e6, first=7)]),
        "kommun": Case(smoking(), [cost("municipal", 1e3)], drawn, risks),
        "shared": Case(smoking(), [cost("medical", 1e8), cost("sickness_insurance", 1e3)]),
        "outsider": Case(smoking(), [cost("other", 1e8)]),
        "one_of_two": Case(
            [*smoking(), target("obesity", 5, fall())], [cost("medical", 1e8, factor="smoking")]
        ),
        "no_saving": Case([target("alcohol", 5, fall())], [], {"last_year": 15}),
    }


def build(space):
    draw = random.Random(int(os.environ.get("RHS_SEED", 28)))
    shipped = len(space.read("scenarios"))
    for name, options in TYPED.items():
        space.rhs("new", name, "--from=sweden", *options.split())
    space.add("parameter_sets", parameter_set="elder", model="projection", based_on=EARLIER)
    care = {"parameter_set": "elder", "payer": "municipal", "first_age": 0, "annual_cost": 100}
    space.add("other_costs", {"sex": "male"}, {"sex": "female"}, **care, **SEK)
    for model, parameter_set in SETS.items():
        own = cases(draw)
        if model == "projection":
            own["lifetime"] = Case(own["free"].targets, [], {"last_year": 110})
            own["kommun"].settings = own["kommun"].settings | {"parameter_set": EARLIER}
            own["elder"] = Case(
                own["kommun"].targets, own["kommun"].costs, {"parameter_set": "elder"}
            )
        for name, case in own.items():
            usual = {
                "model": model,
                "parameter_set": parameter_set,
                "last_year": draw.randint(15, 30),
            }
            scenario(
                space,
                f"{model}_{name}",
                SETTINGS | usual | case.settings,
                targets=case.targets,
                scenario_areas=[{"area": area} for area in draw.sample(COUNTIES, case.areas)],
                **{"programme_costs": case.costs} if case.costs else {},
                **{f"{model}_uncertainty": case.intervals} if case.intervals else {},
            )
    outcome = space.rhs("run", *(row["scenario_id"] for row in space.read("scenarios")[shipped:]))
    space.file("run.txt", outcome.text)
