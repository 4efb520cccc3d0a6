"""Generated inputs for the projection. They describe no real place or disease."""

from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np

from support.projection_reference import OLDEST, SEXES, World
from support.projections import GROUPS, chronic

DISEASES = [
    *["diabetes", "ischaemic_heart_disease", "stroke", "copd", "depression", "liver_cirrhosis"],
    *["colon_cancer", "lung_cancer"],
]
FACTORS = ["smoking", "obesity", "inactivity", "alcohol"]
AGES = range(OLDEST + 1)
PEER_FRACTION = 0.05


def counties(count: int, diseases: int = 8, *, has_overall_rows: bool = False) -> Any:
    """The hardest case: every disease is chronic, has every risk factor, and differs at every age.

    Each area has its own prevalence. Only with rows for all areas too do they share a life table.
    """
    uniform = np.random.default_rng(1).uniform
    areas, names = [f"Area {number}" for number in range(count)], DISEASES[:diseases]
    cells = list(product(SEXES, GROUPS))

    def rates() -> dict[int, Any]:
        onset, recovery, fatality = uniform(1e-4, 2e-4), uniform(0.01, 0.1), uniform(2e-3, 4e-3)
        return {
            age: chronic(
                onset * 1.05**age, 5 * onset * 1.05**age, recovery, fatality * 1.04**age, 1
            )
            for age in AGES
        }

    return World(
        people={key: round(uniform(300, 3000)) for key in product(areas, SEXES, range(101))},
        groups=GROUPS,
        prevalence={
            (area, factor, *cell): uniform(0.08, 0.25)
            for area, factor, cell in product(areas + [None] * has_overall_rows, FACTORS, cells)
        },
        targets=[(factor, None, 5, "absolute", -0.01) for factor in FACTORS],
        risks={(f, d, *cell): uniform(1.1, 3) for f, d, cell in product(FACTORS, names, cells)},
        deaths={("all", sex): {age: 1e-4 * 1.085**age for age in AGES} for sex in SEXES},
        utilities={sex: {age: 0.95 - age / 500 for age in AGES} for sex in SEXES},
        weights={disease: uniform(0.02, 0.3) for disease in names},
        chronic={key: rates() for key in product(names, SEXES)},
        costs={
            key: (uniform(1e4, 9e4), 0, 120)
            for key in product(names, ["medical", "municipal", "sickness_insurance"])
        },
        other_costs={("medical", sex): {0: 2e4, 65: 4e4} for sex in SEXES},
    )


def peer() -> Any:
    """44 cohorts and one disease, whose incidence is lower by the same fraction at every age."""
    world = counties(1, 1)
    groups = {"0-17": (0, 17), **GROUPS, "85+": (85, 120)}
    cells = list(product(SEXES, groups))
    return replace(
        world,
        people={("Area 0", sex, age): 100_000 for sex in SEXES for age in range(2, OLDEST, 5)},
        groups=groups,
        prevalence={(None, "smoking", *cell): 0.2 for cell in cells},
        targets=[("smoking", None, 1, "relative", -PEER_FRACTION)],
        risks={("smoking", DISEASES[0], *cell): None for cell in cells},
        curves=None,
    )
