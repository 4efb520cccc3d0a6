"""Cost of illness from millions of people."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measuring import Figure, median, python, self_timed
from support import synthetic_claims
from support.space import Space

COEFFICIENTS = "fct_illness_cost_coefficients"


def _claims(folder: Path, persons: int) -> Path:
    space = Space(folder)
    synthetic_claims.generate(persons, 1).to_parquet(folder / "people.parquet")
    space.change("illness_cost_inputs", {"scenario_id": "synthetic_claims"}, file="people.parquet")
    return folder


def run(folder: Path) -> Iterator[Figure]:
    small = _claims(folder / "2", 2_000_000)
    arguments = ["synthetic_claims", "fct_illness_cost", COEFFICIENTS]
    ours = median(lambda: self_timed("benchmarks.sql_time", *arguments, folder=small))
    theirs = self_timed("benchmarks.baselines.statsmodels_claims", folder=small)
    expected = pd.read_parquet(small / "baseline.parquet")
    found = pd.read_parquet(small / f"{COEFFICIENTS}.parquet").fillna("")
    both = found.merge(expected, on=["regression", "disease", "other_disease", "sex", "level"])
    assert len(both) == len(found) == len(expected), "The regressions differ."
    np.testing.assert_allclose(both.coefficient_x, both.coefficient_y, rtol=1e-6)
    yield Figure("2 million people, SQL time", ours, "statsmodels", theirs)

    python("rhs", "run", "synthetic_claims", folder=small)
    tenth, whole = (
        python("rhs", "run", "synthetic_claims", "--force", folder=place)
        for place in (small, _claims(folder / "20", 20_000_000))
    )
    yield Figure("`rhs run`, 20 million people", whole, "2 million", tenth)
