"""A programme's participants in plain loops, on the plain life table. It shares no formula with the SQL."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np

from support.projection_reference import OLDEST, PAYERS, cohort, mean_risk

YEARS = np.arange(OLDEST + 1)
PERSPECTIVES = {
    "medical": ["medical"],
    "municipal": ["municipal"],
    "sickness_insurance": ["sickness_insurance"],
    "public": ["medical", "municipal", "sickness_insurance"],
    "society": ["medical", "municipal", "production"],
}


@dataclass(frozen=True)
class Programme:
    risk_factor: str
    effect: float
    persistence: dict  # year: share
    effect_type: str = "share"
    limits: tuple = (None, None)
    starting_level: float | None = None
    utility_gain: float = 0
    ages: tuple = (18, 84)
    cost: float | None = None
    payer: str = "medical"
    alternatives: str | None = None
    label: str | None = None


@dataclass(frozen=True)
class Levels:
    leaving_rate: float = 0
    exposed: float | None = None
    unexposed: float | None = None


def left(programme):
    return np.interp(YEARS, list(programme.persistence), list(programme.persistence.values()))


def lagged(world, factor, disease, path):
    """Each year's step in the path acts along the lag curve from that year."""
    steps = np.diff(path[1:], prepend=0)
    curve = {0: 0} | (
        {1: 1} if world.curves is None else world.curves.get((factor, disease), {10: 1})
    )
    arrived = np.interp(YEARS[1:], list(curve), list(curve.values()))
    return np.concatenate([[0], np.convolve(steps, arrived)[:OLDEST]])


def multiples(world, programme, levels, takes_part, area, disease, sex, group):
    factor = programme.risk_factor
    if (key := (factor, disease, sex, group)) not in world.risks:
        return np.ones(OLDEST + 1)
    kept = left(programme) * takes_part
    if programme.effect_type == "share":
        gone = 1 - np.exp(-levels.leaving_rate * YEARS) * (1 - kept)
        x = 1 - lagged(world, factor, disease, gone)
    else:
        start = programme.starting_level or levels.exposed
        level = start - lagged(world, factor, disease, programme.effect * kept)
        x = np.maximum(level - levels.unexposed, 0) / (levels.exposed - levels.unexposed)
    risk = x
    if (relative := world.risks[key]) is not None:
        risk = 1 + (relative - 1) * x
        if programme.effect_type == "amount":
            risk = np.where(x <= 1, relative**x, risk)
    return risk / mean_risk(world, area, *key)


def person(world, programme, levels, area, sex, age, last_year):
    """One participant's gains by year, in the names of fct_programme_effects."""
    *_, (oldest, (first, _)) = world.groups.items()
    world = replace(world, groups=world.groups | {oldest: (first, 120)})
    arms = []
    for takes_part in (0, 1):
        known = {}

        def fraction(disease, group, takes_part=takes_part, known=known):
            if (disease, group) not in known:
                cell = (area, disease, sex, group)
                known[disease, group] = 1 - multiples(world, programme, levels, takes_part, *cell)
            return known[disease, group]

        arms.append({y: own for y, (_, own) in cohort(world, area, sex, age, fraction, last_year)})
    is_share = programme.effect_type == "share"
    for year, without in arms[0].items():
        gained = {key: arms[1][year][key] - amount for key, amount in without.items()}
        direct = programme.utility_gain * left(programme)[year]
        direct *= math.exp(-levels.leaving_rate * year) if is_share else 1
        found = {
            "life_years_gained": gained["years", None],
            "qalys_gained": gained["qalys", None] + direct * arms[1][year]["years", None],
            "deaths_postponed": -gained["deaths", None],
        }
        for payer in PAYERS:
            found[f"{payer} saved"] = -gained.get(("cost", payer), 0)
            found[f"{payer} added"] = gained.get(("other_cost", payer), 0)
        yield year, {k: v * (programme.effect if is_share else 1) for k, v in found.items()}


def exposed(world, programme, only=None):
    for (area, sex, age), persons in world.people.items():
        begun = [name for name, (first, _) in world.groups.items() if first <= age]
        if begun and programme.ages[0] <= age <= programme.ages[1] and only in (None, area):
            key = (programme.risk_factor, sex, begun[-1])
            share = world.prevalence.get((area, *key), world.prevalence.get((None, *key)))
            yield (area, sex, age), persons * share


def participant(world, programme, levels, area=None, last_year=OLDEST):
    """The mean over the exposed people: {measure: an array by year from 0}."""
    people = dict(exposed(world, programme, area))
    means = defaultdict(lambda: np.zeros(OLDEST + 1))
    for who, persons in people.items():
        for year, gains in person(world, programme, levels, *who, last_year):
            for measure, amount in gains.items():
                means[measure][year] += amount * persons / sum(people.values())
    return dict(means)


def appraisal(gains, programme, perspective, cost_rate, health_rate, threshold=500_000):
    payers = PERSPECTIVES[perspective]
    qalys = gains["qalys_gained"] @ (1 + health_rate) ** -YEARS
    saved = (
        sum(gains[f"{p} saved"] - gains[f"{p} added"] for p in payers) @ (1 + cost_rate) ** -YEARS
    )
    found = {"discounted_qalys": qalys}
    found["highest_price"] = (threshold * qalys + saved) * (1 + cost_rate)
    if programme.cost is not None:
        bears = perspective in (programme.payer, "public", "society")
        found["net_cost"] = programme.cost * bears / (1 + cost_rate) - saved
    return found
