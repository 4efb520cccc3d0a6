"""The projection beside another life table, at national size, and with draws."""

import os
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any
from unittest import mock

import duckdb
import numpy as np
import pandas as pd

from benchmarks import generated_worlds
from benchmarks.baselines import numpy_life_table
from benchmarks.everyday import one_model_build
from benchmarks.measuring import (
    Figure,
    Measured,
    in_turn,
    median,
    model_seconds,
    python,
    self_timed,
)
from support import projections
from support.awkward import interval
from support.space import ROOT, Space
from support.two_engines import assert_same_rows

MEASURES = ["person_years", "life_years_gained", "qalys_gained"]
PEER_PYTHON = ROOT / ".venv-vivarium/bin/python"


def _space(folder: Path, world: Any, last_year: int = 110) -> Space:
    space = Space(folder)
    for name in world.groups.keys() - projections.GROUPS.keys():
        first, last = world.groups[name]
        space.add("age_groups", age_group=name, first_age=first, last_age=last)
    projections.add(space, "peer", world, {"last_year": last_year})
    return space


def _by_year(rows: pd.DataFrame) -> Any:
    return rows.groupby("year")[MEASURES].sum().reindex(range(1, 111), fill_value=0).to_numpy()


def _assert_agree(ours: Any, theirs: Any) -> None:
    """A difference of two sums keeps their rounding."""
    assert theirs[:, 1].sum() > 0
    np.testing.assert_allclose(ours, theirs, rtol=1e-9, atol=1e-13 * theirs[0, 0])


def _sql_time(space: Space) -> tuple[Measured, Any]:
    measured = median(
        partial(self_timed, "benchmarks.sql_time", "peer", "fct_projection", folder=space.root)
    )
    return measured, _by_year(duckdb.read_parquet(str(space.root / "fct_projection.parquet")).df())


def _numpy(world: Any, ours: Any) -> Measured:
    results, seconds = numpy_life_table.project(world)
    _assert_agree(ours, results)
    return Measured(seconds)


def _run(space: Space, *options: object) -> Measured:
    return python("rhs", "run", "peer", "--force", *options, folder=space.root)


def peer(folder: Path) -> Iterator[Figure]:
    world = generated_worlds.peer()
    space = _space(folder, world)
    ours, results = _sql_time(space)
    theirs = self_timed(
        "benchmarks.baselines.vivarium_life_table",
        generated_worlds.PEER_FRACTION,
        110,
        folder=folder,
        interpreter=PEER_PYTHON,
    )
    _assert_agree(results, _by_year(pd.read_csv(folder / "vivarium.csv")))
    what = "Life table of 44 cohorts, SQL time"
    yield Figure(what, ours, "vivarium_public_health 4.3.24", theirs)
    yield Figure(what, ours, "NumPy, the joint effect on life alone", _numpy(world, results))


def national(folder: Path) -> Iterator[Figure]:
    baseline, against = median(one_model_build(folder / "one"), 5), "One-model `dbt build`"
    measured = {}
    for count, is_shared in [(21, False), (21, True), (290, False)]:
        world = generated_worlds.counties(count, has_overall_rows=is_shared)
        space = _space(folder / f"{count} {is_shared}", world)
        if count == 21:
            _run(space)  # The project is parsed, and the seeds have passed their checks.
        measured[count, is_shared] = median(partial(_run, space), 3 if count == 21 else 1)
        model_seconds(space.root)
        numpy = _numpy(world, _by_year(space.query("from marts.fct_projection")))
        if (count, is_shared) == (21, False):
            what = "`rhs run`, a lifetime in 21 counties with different inputs"
            yield Figure(what, measured[21, False], against, baseline)
            yield Figure(
                "Of that, SQL time of `fct_projection`", _sql_time(space)[0], "NumPy", numpy
            )
    what = "`rhs run`, 21 counties with national rates and prevalence"
    yield Figure(what, measured[21, True], against, baseline)
    what = "`rhs run`, a lifetime in 290 areas with different inputs"
    yield Figure(what, measured[290, False], "21 counties", measured[21, False])


def draws(folder: Path) -> Iterator[Figure]:
    """Every kind of input is drawn, and each disease's values apart from the others'."""
    space = _space(folder, generated_worlds.counties(1), 30)
    by_disease = {"relative_risk", "incidence", "remission", "case_fatality", "cost", "daly_weight"}
    rows = [
        interval(table, "uniform", 0.9, 1 if table == "death_share" else 1.1, disease=disease)
        for table in projections.VARIED[:-1]
        for disease in (generated_worlds.DISEASES if table in by_disease else [""])
    ]
    space.add("projection_uncertainty", *rows, scenario_id="peer")
    _run(space)
    without, drawn = in_turn(*(partial(_run, space, "--draws", count) for count in (0, 1000)))
    model_seconds(folder)
    intervals = "from marts.fct_projection_intervals where horizon_year = 30"
    found = space.query(intervals)
    assert len(found) and found.base_result.between(found.lower_95, found.upper_95).all()
    np.testing.assert_allclose(found["mean"], found.base_result, rtol=0.1)
    yield Figure("1,000 draws of one county, with every input drawn", drawn, "No draws", without)
    with mock.patch.dict(os.environ, RHS_MEMORY_LIMIT="1GB"):
        limited = _run(space, "--draws", 1000)
    assert_same_rows(space.query(intervals), found, "fct_projection_intervals")
    yield Figure("The same with `RHS_MEMORY_LIMIT=1GB`", limited, "The default limit", drawn)


def sweden(folder: Path) -> Iterator[Figure]:
    """As shipped, with its draws and scenario analyses. Each is alone in its workspace."""
    county, country = Space(folder / "county"), Space(folder / "country")
    for space, areas in [(county, ["--area", "Västernorrland"]), (country, [])]:
        python("rhs", "new", "peer", "--from", "sweden", *areas, folder=space.root)
        _run(space)
    baseline, one, every = in_turn(
        one_model_build(folder / "one"), partial(_run, county), partial(_run, country), times=5
    )
    for space in (county, country):
        model_seconds(space.root)
        found = space.query("from marts.fct_projection_intervals where measure = 'qalys_gained'")
        assert len(found) and found.base_result.between(found.lower_95, found.upper_95).all()
        assert (
            len(space.query("select distinct assumption from marts.fct_projection_assumptions"))
            == 6
        )
    what = "`rhs run`, `sweden` in one county, with intervals and scenario analyses"
    yield Figure(what, one, "One-model `dbt build`", baseline)
    yield Figure("The same in all 21 counties", every, "One county", one)
