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
    former: dict = field(default_factory=dict)  # (risk factor, sex, group): its prevalence
    former_risks: dict = field(default_factory=dict)  # As risks.
    trends: dict = field(default_factory=dict)  # sex: by age, (annual change, years)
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
        return falls
    curve = {0: 0} | world.curves.get((factor, disease), {10: 1})
    arrived = np.interp(years + 1, np.array(list(curve)) * world.lag_scale, list(curve.values()))
    return np.convolve(np.diff(falls, prepend=0), arrived)[: OLDEST + 1]


def mean_risk(world, area, factor, disease, sex, group):
    """Over the exposed, the formerly exposed and the rest. A risk of None is all the exposed's."""
    today = world.prevalence.get((area, factor, sex, group))
    if today is None or (disease, area, sex, group) not in world.incidence:
        today = world.prevalence.get((None, factor, sex, group), today)
    if (risk := world.risks[factor, disease, sex, group]) is None:
        return today
    former = world.former.get((factor, sex, group), 0)
    former_risk = world.former_risks.get((factor, disease, sex, group), 1)
    return today * risk + former * former_risk + (1 - today - former)


def fractions(world, factors, area, disease, sex, group):
    """The joint potential impact fraction for t from 0."""
    left = np.ones(OLDEST + 1)
    for factor in factors:
        if (key := (factor, disease, sex, group)) in world.risks:
            falls, risk = acting_falls(world, area, *key), world.risks[key]
            share = (1 if risk is None else risk - 1) / mean_risk(world, area, *key)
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
        change, years = at(world.trends.get(sex, {0: (0, 0)}), age)
        trend = math.prod([1 + change] * min(year, years))
        death_rate = [at(world.deaths["all", sex], age) * trend] * 2
        utility = [at(world.utilities[sex], age)] * 2
        rates, free = [Counter(), Counter()], [1.0, 1.0]
        for disease in diseases:
            kept = [1, 1 - fraction(disease, group)[year] if group else 1]
            if disease in ill:
                row = at(world.chronic[disease, sex], age)
                onsets = [row["incidence"] * part for part in kept]
                steps = [
                    disease_year(share, onset, row["remission"], row["case_fatality"] * trend)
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
                deaths = at(world.deaths.get((disease, sex), {0: 0}), age) * trend
                death_rate[1] -= deaths * (1 - kept[1])
            utility[1] -= world.weights.get(disease, 0) * (mean[1] - mean[0])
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


def burden(world):
    """Today's, by area, risk factor, exposure, disease, sex, the group or "past", and measure."""
    found = Counter()
    for (area, sex, age), persons in world.people.items():
        if not (begun := [name for name, (first, _) in world.groups.items() if first <= age]):
            continue
        group = begun[-1]
        band = group if age <= world.groups[group][1] else "past"
        for (factor, disease, *cell), risk in world.risks.items():
            shared = world.prevalence.get((None, factor, sex, group))
            exposed = world.prevalence.get((area, factor, sex, group), shared)
            if cell != [sex, group] or exposed is None:
                continue
            excess = {"current": exposed * (1 if risk is None else risk - 1)}
            if former_risk := world.former_risks.get((factor, disease, sex, group)):
                excess["former"] = world.former[factor, sex, group] * (former_risk - 1)
            mean = mean_risk(world, area, factor, disease, sex, group)
            for measure, amount in illness(world, area, disease, sex, age, group).items():
                for exposure, part in excess.items():
                    key = (area, factor, exposure, disease, sex, band, measure)
                    found[key] += persons * amount * part / mean
    return found


def illness(world, area, disease, sex, age, group):
    """A year's cases, ill, deaths and costs for one person."""
    if (disease, sex) in world.chronic:
        row = at(world.chronic[disease, sex], age)
        ill = row["prevalence"]
        cases, deaths = (
            row["incidence"] * (1 - ill),
            ill * row["case_fatality"] * row["death_share"],
        )
    else:
        shared = world.incidence.get((disease, None, sex, group), 0)
        cases = ill = world.incidence.get((disease, area, sex, group), shared)
        deaths = at(world.deaths.get((disease, sex), {0: 0}), age)
    return {"cases": cases, "ill": ill, "deaths": deaths} | {
        f"{payer}_cost": ill * cost * (first <= age <= last)
        for (own, payer), (cost, first, last) in world.costs.items()
        if own == disease
    }
