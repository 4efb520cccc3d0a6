"""The projection's joint effect on life in NumPy: every cohort and disease at once, a year at a time."""

import time
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from support.projection_reference import OLDEST, SEXES, at, fractions

Array = NDArray[np.float64]
AGES = range(OLDEST + 1)


def disease_year(ill: Array, incidence: Array, remission: Array, fatality: Array) -> list[Array]:
    """The next prevalence, the mean prevalence and the death rate."""
    leaving = remission + fatality
    root = np.sqrt((incidence + leaving) ** 2 - 4 * incidence * fatality)
    slow, fast = (np.exp((sign * root - incidence - leaving) / 2) for sign in (1, -1))
    moving, staying = (slow - fast) / root, (slow + fast) / 2
    gap = moving * (leaving - incidence) / 2
    sick = (1 - ill) * moving * incidence + ill * (staying - gap)
    alive = sick + (1 - ill) * (staying + gap) + ill * moving * remission
    return [sick / alive, (ill + sick) / (1 + alive), -np.log(alive)]


def arrays(world: Any) -> tuple[dict[str, Array], Array, Array, Array]:
    """The diseases' rates, the death rates and the utilities by sex and age, and the diseases' weights."""
    diseases = sorted(world.weights)
    rates = {
        name: np.array(
            [[[at(world.chronic[d, s], a)[name] for d in diseases] for a in AGES] for s in SEXES]
        )
        for name in ("prevalence", "incidence", "remission", "case_fatality")
    }
    deaths = np.array([[at(world.deaths["all", s], a) for a in AGES] for s in SEXES])
    utilities = np.array([[at(world.utilities[s], a) for a in AGES] for s in SEXES])
    weights = np.array([world.weights[d] for d in diseases])
    return rates, deaths, utilities, weights


def project(world: Any) -> tuple[Array, float]:
    """Each year's person-years, life-years gained and QALYs gained, and the seconds that they took.

    The diseases must be chronic. Setting up the arrays, the impact fractions too, is not timed.
    """
    areas, diseases = sorted({key[0] for key in world.people}), sorted(world.weights)
    factors = {target[0] for target in world.targets}
    area, sex, start = np.array(
        [(areas.index(a), SEXES.index(s), age) for a, s, age in world.people]
    ).T
    persons = np.array(list(world.people.values()), float)
    rates, deaths, utilities, weights = arrays(world)
    groups = np.full(len(AGES), len(world.groups))
    kept = np.ones((len(areas), 2, len(world.groups) + 1, len(AGES), len(diseases)))
    for g, (group, (first, last)) in enumerate(world.groups.items()):
        groups[first : last + 1] = g
        for a, s, d in product(range(len(areas)), (0, 1), range(len(diseases))):
            kept[a, s, g, :, d] -= fractions(world, factors, areas[a], diseases[d], SEXES[s], group)

    began = time.perf_counter()
    ill = np.stack([rates["prevalence"][sex, start]] * 2)
    alive, results = np.stack([persons] * 2), np.zeros((OLDEST, 3))
    for year in range(1, OLDEST + 1):
        followed = start + year <= OLDEST
        area, sex, start = area[followed], sex[followed], start[followed]
        ill, alive, age = ill[:, followed], alive[:, followed], start + year
        incidence = rates["incidence"][sex, age]
        both = np.stack([incidence, incidence * kept[area, sex, groups[age], year]])
        ill, mean, excess = disease_year(
            ill, both, rates["remission"][sex, age], rates["case_fatality"][sex, age]
        )
        left = alive * np.exp(-np.maximum(deaths[sex, age] + (excess - excess[0]).sum(axis=2), 0))
        lived, alive = (alive + left) / 2, left
        qalys = lived * (utilities[sex, age] - (mean - mean[0]) @ weights)
        results[year - 1] = (
            lived[0].sum(),
            np.diff(lived, axis=0).sum(),
            np.diff(qalys, axis=0).sum(),
        )
    return results, time.perf_counter() - began
