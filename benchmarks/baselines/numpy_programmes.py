"""One participant's QALYs in NumPy: every programme, arm, cohort and disease at once, a year at a time."""

import time
from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np

from benchmarks.baselines.numpy_life_table import AGES, Array, arrays, disease_year
from support.programmes_reference import exposed, multiples
from support.projection_reference import OLDEST, SEXES


def qalys(world: Any, programmes: Sequence[Any], levels: Any) -> tuple[Array, float]:
    """Each programme's QALYs by year, and the seconds that they took.

    The world must have one area, and only chronic diseases. Setting up the multiples is not timed.
    """
    rates, deaths, utilities, weights = arrays(world)
    diseases, (area,) = sorted(world.weights), {key[0] for key in world.people}
    groups = np.zeros(len(AGES), int)
    # The last arm is the population's.
    arms = np.ones((2 * len(programmes) + 1, 2, len(world.groups), len(AGES), len(diseases)))
    for g, (group, (first, _)) in enumerate(world.groups.items()):
        groups[first:] = g
        for arm, s, d in product(range(len(arms) - 1), (0, 1), range(len(diseases))):
            own, cell = programmes[arm // 2], (area, diseases[d], SEXES[s], group)
            arms[arm, s, g, :, d] = multiples(world, own, levels[own.risk_factor], arm % 2, *cell)
    mixes = [dict(exposed(world, programme)) for programme in programmes]
    people = sorted({person for mix in mixes for person in mix})
    shares = np.array([[mix.get(p, 0) / sum(mix.values()) for p in people] for mix in mixes])
    shares *= [[own.effect if own.effect_type == "share" else 1] for own in programmes]
    sex, start = np.array([(SEXES.index(s), age) for _, s, age in people]).T

    began = time.perf_counter()
    ill = np.stack([rates["prevalence"][sex, start]] * len(arms))
    alive, results = np.ones(ill.shape[:2]), np.zeros((len(programmes), OLDEST + 1))
    for year in range(1, OLDEST + 1 - start.min()):
        followed = start + year <= OLDEST
        sex, start, shares = sex[followed], start[followed], shares[:, followed]
        ill, alive, age = ill[:, followed], alive[:, followed], start + year
        incidence = rates["incidence"][sex, age] * arms[:, sex, groups[age], year]
        ill, mean, excess = disease_year(
            ill, incidence, rates["remission"][sex, age], rates["case_fatality"][sex, age]
        )
        left = alive * np.exp(-np.maximum(deaths[sex, age] + (excess - excess[-1]).sum(axis=2), 0))
        lived, alive = (alive + left) / 2, left
        healthy = lived * (utilities[sex, age] - (mean - mean[-1]) @ weights)
        results[:, year] = (shares * (healthy[1::2] - healthy[:-1:2])).sum(axis=1)
    return results, time.perf_counter() - began
