"""The everyday loop: change a target, and run again."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from pathlib import Path

import numpy as np

from benchmarks.measuring import Figure, Measured, in_turn, python
from support import impact_reference
from support.space import Space

PROFILE = "one: {target: a, outputs: {a: {type: duckdb, path: one.duckdb}}}"
PROJECT = "{name: one, profile: one, flags: {send_anonymous_usage_stats: false}}"


def one_model_build(folder: Path) -> Callable[[], Measured]:
    """The least that dbt can do: a project of one `select 1`, already parsed."""
    (folder / "models").mkdir(parents=True)
    (folder / "models/one.sql").write_text("select 1 as one")
    (folder / "profiles.yml").write_text(PROFILE)
    (folder / "dbt_project.yml").write_text(PROJECT)
    build = partial(python, "dbt.cli.main", "build", folder=folder)
    build()
    return build


def run(folder: Path) -> Iterator[Figure]:
    space, reductions = Space(folder / "workspace"), count(21)
    rhs = partial(python, "rhs", folder=space.root)

    def after_a_change() -> Measured:
        where = {"scenario_id": "stockholm", "year": "10"}
        space.change("targets", where, value=-next(reductions) / 1000)
        return rhs("run", "stockholm")

    rhs("init")
    rhs("run")
    baseline, changed, unchanged = in_turn(
        one_model_build(folder / "one"), after_a_change, partial(rhs, "run", "stockholm"), times=9
    )
    found = space.query("from marts.fct_impact where scenario_id = 'stockholm'")
    expected = np.sum(list(impact_reference.results(space, "stockholm").values()), axis=0)
    np.testing.assert_allclose(found[impact_reference.MEASURES].sum(), expected, rtol=1e-9)
    against = "One-model `dbt build`"
    yield Figure("`rhs run stockholm`, changed target", changed, against, baseline)
    yield Figure("`rhs run stockholm`, nothing changed", unchanged, against, baseline)
