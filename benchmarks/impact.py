"""The impact model at national size, and its probabilistic sensitivity analysis."""

import shutil
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import numpy as np

from benchmarks import generated
from benchmarks.measuring import Figure, Measured, Size, in_turn, model_seconds, python
from support.impact_reference import MEASURES
from support.space import Space


def _digest(path: Path) -> Any:
    """The sums of the first 100 scenarios, with every row weighted by a hash of its key."""
    weight = "(1 + hash(concat(area, risk_factor, disease, sex, age_group, year)) % 1000)"
    sums = ", ".join(f"sum({weight} * {name})" for name in ["1", "impact_fraction", *MEASURES])
    query = (
        f"select {sums} from marts.fct_impact where length(scenario_id) <= 3 group by scenario_id"
    )
    with duckdb.connect(path, read_only=True) as connection:
        return np.array(connection.execute(f"{query} order by scenario_id").fetchall(), float)


def _megabytes(path: Path) -> float:
    return path.stat().st_size / 1e6


def _run_all(folder: Path, count: int) -> tuple[Space, Measured]:
    space = generated.municipalities(folder / str(count), count)
    measured = python("rhs", "run", *(f"s{number}" for number in range(count)), folder=space.root)
    model_seconds(space.root)
    return space, measured


def _reading(path: Path, where: str) -> Measured:
    with duckdb.connect(path, read_only=True) as connection:
        start = time.perf_counter()
        connection.execute(
            f"select sum(total_cost_saved) from marts.fct_impact where {where}"
        ).fetchall()
        return Measured(time.perf_counter() - start)


def _adding(space: Space) -> Measured:
    """A scenario is added to the file as it first was, and no other is built again."""
    first = space.root / "first.duckdb"
    shutil.copyfile(*((first, space.database) if first.exists() else (space.database, first)))
    builds = "from meta.scenario_builds where scenario_id != 'stockholm' order by all"
    before = space.query(builds)
    measured = python("rhs", "run", "stockholm", folder=space.root)
    assert space.query(builds).equals(before) and len(space.query("from marts.dim_scenario")) > len(
        before
    )
    return measured


def national(folder: Path) -> Iterator[Figure | Size]:
    small = Space(folder / "small")
    python("rhs", "run", "stockholm_reviewed", folder=small.root)
    large, whole = _run_all(folder, 100)
    for table in ("relative_risks", "incidence", "disease_costs", "health_weights", "diseases"):
        large.path(table)
    pandas = python("benchmarks.baselines.pandas_impact", folder=large.root)
    table = large.root / "pandas.duckdb"
    expected = _digest(table)
    np.testing.assert_allclose(_digest(large.database), expected, rtol=1e-9)
    what, against = "`rhs run`, 290 areas and 100 scenarios", "pandas, `fct_impact` alone"
    yield Figure(what, whole, against, pandas)
    size = _megabytes(large.database)
    yield Size("Its result file", size, "pandas's", _megabytes(table))
    for rows, where in [
        ("one scenario", "scenario_id = 's5'"),
        ("one area", "area = 'Area 5'"),
        ("all 32 million rows", "true"),
    ]:
        ours, theirs = in_turn(
            *(partial(_reading, f, where) for f in (large.database, table)), times=5
        )
        yield Figure(f"A sum over {rows} of the view", ours, "Of pandas's table", theirs)
    table.unlink()

    added, alone = in_turn(partial(_adding, large), partial(_adding, small), times=5)
    yield Figure("Adding `stockholm` to those 100", added, "Adding it to a small file", alone)

    largest, tenfold = _run_all(folder, 1000)
    assert len(largest.query("select distinct scenario_id from marts.fct_impact_summary")) == 1000
    np.testing.assert_allclose(_digest(largest.database), expected, rtol=1e-9)
    yield Figure("`rhs run`, 290 areas and 1,000 scenarios", tenfold, "100 scenarios", whole)
    yield Size("Its peak memory", tenfold.megabytes, "The same", whole.megabytes)
    yield Size("Its result file", _megabytes(largest.database), "The same", size)


def draws(folder: Path) -> Iterator[Figure]:
    space = Space(folder)
    rows = space.read("impact_uncertainty")
    intervals = [row for row in rows if row["parameter_table"] != "programme_cost"]
    for name in ("stockholm", "sweden_counties"):
        space.add("impact_uncertainty", *(row | {"scenario_id": name} for row in intervals))

    def run(scenario: str, count: int) -> Measured:
        return python("rhs", "run", scenario, "--force", "--draws", count, folder=folder)

    space.rhs("new", "joint_decision", "--from", "stockholm_decision")
    space.change("scenarios", {"scenario_id": "joint_decision"}, combine_risk_factors="true")
    run("stockholm", 0)
    for scenario, count in [
        ("stockholm", 10_000),
        ("stockholm_decision", 10_000),
        ("joint_decision", 10_000),
        ("sweden_counties", 1_000),
    ]:
        without, drawn = in_turn(*(partial(run, scenario, number) for number in (0, count)))
        model_seconds(space.root)
        found = space.query(
            f"from marts.fct_impact_intervals where scenario_id = '{scenario}' "
            "and breakdown = 'total' and measure = 'total_cost_saved'"
        )
        assert len(found) and found.base_result.between(found.lower_95, found.upper_95).all()
        np.testing.assert_allclose(found["mean"], found.base_result, rtol=0.05)
        what = f"{count:,} draws of `{scenario}`"
        yield Figure(what, drawn, "No draws", without)
