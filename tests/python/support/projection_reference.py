"""The projection in plain loops, one cohort at a time. It shares no formula with the SQL.

A disease's year is its two differential equations, integrated in small steps.
"""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from functools import cache

import numpy as np
import pandas as pd

PAYERS = ("medical", "municipal", "sickness_insurance", "production")
SEXES = ("male", "female")
OLDEST = 110


@dataclass
class World:
    """A table by age is {first_age: value}. Money is in the prices of the results."""

    people: dict  # (area, sex, age): persons
    groups: dict  # name: (first age, last age)
    prevalence: dict  # (area or None, risk factor, sex, group)
    targets: list  # (risk factor, area or None, year, change type, value)
    risks: dict  # (risk factor, disease, sex, group): the risk, or None if wholly attributable
    deaths: dict  # (cause, sex): by age
    utilities: dict  # sex: by age
    weights: dict  # disease
    chronic: dict = field(default_factory=dict)  # (disease, sex): by age, a dict of its rates
    incidence: dict = field(default_factory=dict)  # (disease, area or None, sex, group)
    curves: dict | None = field(default_factory=dict)  # (risk factor, disease): {years: share}
    costs: dict = field(default_factory=dict)  # (disease, payer): (cost, first age, last age)
    other_costs: dict = field(default_factory=dict)  # (payer, sex): by age
    target_scale: float = 1
    lag_scale: float = 1


def at(table, age):
    return table[max(first for first in table if first <= age)]


@cache
def transition(incidence, remission, case_fatality):
    """From (well, ill) at the start of a year to its end, by 4,096 steps of the fourth order."""
    step = np.array([[-incidence, remission], [incidence, -remission - case_fatality]]) / 4096
    change = step @ (np.eye(2) + step @ (np.eye(2) + step @ (np.eye(2) + step / 4) / 3) / 2)
    for _ in range(12):  # (1 + x)^2 - 1, which keeps the digits that adding 1 would lose
        change = 2 * change + change @ change
    return (np.eye(2) + change).tolist()


def disease_year(prevalence, incidence, remission, case_fatality):
    """The next prevalence, the mean prevalence and the death rate."""
    well, ill = (
        row[0] * (1 - prevalence) + row[1] * prevalence
        for row in transition(incidence, remission, case_fatality)
    )
    return ill / (well + ill), (prevalence + ill) / (1 + well + ill), -math.log(well + ill)


def acting_falls(world, area, factor, disease, sex, group):
    """F(t) for t from 0."""
    today = world.prevalence.get((area, factor, sex, group))
    today = world.prevalence[None, factor, sex, group] if today is None else today
    points = {0: 0}
    for name, place, year, kind, value in sorted(world.targets, key=lambda t: t[1] is not None):
        if name == factor and place in (None, area):
            level = {"level": value, "absolute": today + value, "relative": today * (1 + value)}
            points[year] = today - level[kind]
    years = np.arange(OLDEST + 1)
    falls = world.target_scale * np.interp(years, *zip(*sorted(points.items()), strict=True))
    falls = np.clip(falls, today - 1, today)
    if world.curves is None:
        return today, falls
    curve = {0: 0} | world.curves.get((factor, disease), {10: 1})
    arrived = np.interp(years + 1, np.array(list(curve)) * world.lag_scale, list(curve.values()))
    return today, np.convolve(np.diff(falls, prepend=0), arrived)[: OLDEST + 1]


def fractions(world, factors, area, disease, sex, group):
    """The joint potential impact fraction for t from 0."""
    left = np.ones(OLDEST + 1)
    for factor in factors:
        if (key := (factor, disease, sex, group)) in world.risks:
            today, falls = acting_falls(world, area, *key)
            if (disease, area, sex, group) not in world.incidence:
                today = world.prevalence.get((None, factor, sex, group), today)
            risk = world.risks[key]
            share = 1 / today if risk is None else (risk - 1) / (1 + today * (risk - 1))
            left *= np.maximum(1 - falls * share, 0)
    return 1 - left


def cohort(world, area, sex, start_age, fraction, last_year):
    """For each year and both arms: {(measure, disease or payer or None): amount for one person}."""
    diseases = {key[1] for key in world.risks if key[2] == sex}
    diseases |= {disease for disease, own in world.chronic if own == sex}
    ill = {
        disease: [at(world.chronic[disease, sex], start_age)["prevalence"]] * 2
        for disease in diseases
        if (disease, sex) in world.chronic
    }
    alive = [1.0, 1.0]
    for year in range(1, min(last_year, OLDEST - start_age) + 1):
        age = start_age + year
        begun = [name for name, (first, _) in world.groups.items() if first <= age]
        group = next((name for name in begun if age <= world.groups[name][1]), None)
        death_rate = [at(world.deaths["all", sex], age)] * 2
        utility = [at(world.utilities[sex], age)] * 2
        rates, free = [Counter(), Counter()], [1.0, 1.0]
        for disease in diseases:
            kept = [1, 1 - fraction(disease, group)[year] if group else 1]
            if disease in ill:
                row = at(world.chronic[disease, sex], age)
                onsets = [row["incidence"] * part for part in kept]
                steps = [
                    disease_year(share, onset, row["remission"], row["case_fatality"])
                    for share, onset in zip(ill[disease], onsets, strict=True)
                ]
                ill[disease], mean, excess = zip(*steps, strict=True)
                death_rate[1] += row["death_share"] * (excess[1] - excess[0])
                cases = [onset * (1 - share) for onset, share in zip(onsets, mean, strict=True)]
                free = [before * (1 - share) for before, share in zip(free, mean, strict=True)]
            else:
                keys = [(disease, place, sex, begun[-1]) for place in (area, None) if begun]
                rate = next((world.incidence[key] for key in keys if key in world.incidence), 0)
                cases = mean = [rate * part for part in kept]
                death_rate[1] -= at(world.deaths.get((disease, sex), {0: 0}), age) * (1 - kept[1])
            utility[1] -= world.weights[disease] * (mean[1] - mean[0])
            for arm in (0, 1):
                rates[arm]["cases", disease] = cases[arm]
                rates[arm]["case_years", disease] = mean[arm]
                for payer in PAYERS:
                    if (disease, payer) in world.costs:
                        cost, first, last = world.costs[disease, payer]
                        rates[arm]["cost", payer] += mean[arm] * cost * (first <= age <= last)
        arms = []
        for arm in (0, 1):
            before, alive[arm] = alive[arm], alive[arm] * math.exp(-max(death_rate[arm], 0))
            lived = (before + alive[arm]) / 2
            rates[arm].update({("years", None): 1, ("qalys", None): utility[arm]})
            rates[arm]["free_years", None] = free[arm]
            for payer in PAYERS:
                if (payer, sex) in world.other_costs:
                    rates[arm]["other_cost", payer] = at(world.other_costs[payer, sex], age)
            amounts = {key: lived * rate for key, rate in rates[arm].items()}
            arms.append(amounts | {("deaths", None): before - alive[arm]})
        yield year, arms


def project(world, factors=None, last_year=OLDEST):
    """Rows of area, sex, start age, year, measure, member, baseline and scenario, for all people."""
    factors = factors or {target[0] for target in world.targets}
    known = defaultdict(dict)
    rows = []
    for (area, sex, start_age), persons in world.people.items():

        def fraction(disease, group, area=area, sex=sex):
            if (disease, group) not in known[area, sex]:
                known[area, sex][disease, group] = fractions(
                    world, factors, area, disease, sex, group
                )
            return known[area, sex][disease, group]

        for year, (baseline, scenario) in cohort(world, area, sex, start_age, fraction, last_year):
            rows += [
                (area, sex, start_age, year, *key, persons * amount, persons * scenario[key])
                for key, amount in baseline.items()
            ]
    columns = ["area", "sex", "start_age", "year", "measure", "member", "baseline", "scenario"]
    frame = pd.DataFrame(rows, columns=columns).fillna({"member": ""})
    return frame.assign(gained=frame.scenario - frame.baseline)
