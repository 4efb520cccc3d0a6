"""The everyday loop: change a target, and run again."""

import os
from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from pathlib import Path
from unittest import mock

import numpy as np

from benchmarks import four_models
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
    ours, four = Space(folder / "workspace"), Space(folder / "workspace of four")
    paths = {ours: os.environ["PYTHONPATH"], four: str(four_models.install(folder / "four"))}
    falls = count(21)

    def rhs(space: Space, *arguments: str) -> Measured:
        with mock.patch.dict(os.environ, PYTHONPATH=paths[space]):
            return python("rhs", *arguments, folder=space.root)

    def after_a_change(space: Space) -> Measured:
        where = {"scenario_id": "stockholm", "year": "10"}
        space.change("targets", where, value=-next(falls) / 1000)
        return rhs(space, "run", "stockholm")

    for space in paths:
        rhs(space, "init")
        rhs(space, "run")
    baseline, without, changed, unchanged = in_turn(
        one_model_build(folder / "one"),
        partial(after_a_change, four),
        partial(after_a_change, ours),
        partial(rhs, ours, "run", "stockholm"),
        times=9,
    )
    for space, models in [(ours, 5), (four, 4)]:
        assert space.query("from marts.dim_scenario").model.nunique() == models
        found = space.query("from marts.fct_impact where scenario_id = 'stockholm'")
        expected = np.sum(list(impact_reference.results(space, "stockholm").values()), axis=0)
        np.testing.assert_allclose(found[impact_reference.MEASURES].sum(), expected, rtol=1e-9)
    what, against = "`rhs run stockholm`, changed target", "One-model `dbt build`"
    yield Figure(what, changed, against, baseline, 1.5, None, 600)
    yield Figure("The same", changed, "A copy of `rhs` without the projection", without)
    yield Figure("`rhs run stockholm`, nothing changed", unchanged, against, baseline, 0.2)
