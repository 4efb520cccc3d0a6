"""Claims and the national projection on a Spark cluster of two workers, beside DuckDB.

Both run the same plain `dbt run`, at two sizes, which tells the fixed time from the time per row.
The workers share this machine's cores, so this is what Spark costs and not what more machines gain.
"""

import json
import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any
from unittest import mock

import pyarrow as pa
import pyarrow.parquet as pq

from benchmarks import generated_worlds
from benchmarks.measuring import Figure, Measured, python
from support import projections, spark_cluster, synthetic_claims
from support.space import ROOT, Space, copy_project
from support.two_engines import assert_same_rows, spark_table

SPARK_PYTHON = ROOT / ".venv-spark/bin/python"
YEARS = 30


@dataclass(frozen=True)
class Case:
    model: str
    what: str
    unit: str
    sizes: tuple[int, int]
    marts: tuple[str, ...]
    # The one model that grows with the size, if its growth is lost in the noise of a whole run.
    growing: str | None = None

    def scenario(self, size: int) -> str:
        return f"{self.model}_{size}"


@dataclass(frozen=True)
class Timed:
    """The seconds of a run, and of the part of it that grows with the size."""

    whole: float
    growing: float


CLAIMS = Case(
    "illness_cost",
    "claims of {} million people",
    "million people",
    (2, 40),
    ("fct_illness_cost", "fct_illness_cost_coefficients"),
    growing="stg_illness_cost__cells",
)
PROJECTION = Case(
    "projection",
    f"{YEARS} years in {{}} counties with different inputs",
    "county",
    (2, 21),
    ("fct_projection", "fct_projection_costs"),
)


def _add_claims(space: Space, millions: int) -> None:
    name = CLAIMS.scenario(millions)
    parts = (pa.table(synthetic_claims.generate(1_000_000, seed)) for seed in range(millions))
    first = next(parts)
    with pq.ParquetWriter(space.root / f"{name}.parquet", first.schema) as file:
        file.write_table(first)
        for part in parts:
            file.write_table(part)
    for table in ("scenarios", "illness_cost_inputs", "illness_cost_diseases"):
        rows = [row for row in space.read(table) if row["scenario_id"] == "synthetic_claims"]
        space.add(table, *(row | {"scenario_id": name} for row in rows))
    space.change("illness_cost_inputs", {"scenario_id": name}, file=f"{name}.parquet")


def _project(folder: Path) -> Space:
    space = copy_project(folder)
    for millions in CLAIMS.sizes:
        _add_claims(space, millions)
    for count in PROJECTION.sizes:
        world = generated_worlds.counties(count)
        projections.add(space, PROJECTION.scenario(count), world, {"last_year": YEARS})
    return space


def _dbt(space: Space, target: str, *arguments: str) -> Measured:
    """With no memory, since the cluster's is what it was started with."""
    options = ["--target", target, "--target-path", f"target/{target}"]
    seconds = python(
        "dbt.cli.main", *arguments, *options, folder=space.root, interpreter=SPARK_PYTHON
    ).seconds
    print(f"{target}, {' '.join(arguments[:3])}: {seconds:.1f}", file=sys.stderr)
    return Measured(seconds)


def _run(space: Space, target: str, case: Case, size: int) -> Timed:
    asked = ["--vars", f"scenario: {case.scenario(size)}"]
    selected = ["--select", "tag:core", f"tag:{case.model}"]
    unasked = ["--exclude", "tag:uncertainty", "tag:outside_figures"]
    unasked += [] if case.model == "projection" else ["tag:life_table"]
    whole = _dbt(space, target, "run", *asked, *selected, *unasked).seconds
    results = json.loads((space.root / f"target/{target}/run_results.json").read_bytes())["results"]
    models = {result["unique_id"]: result["execution_time"] for result in results}
    return Timed(whole, models[f"model.rhs.{case.growing}"] if case.growing else whole)


def _median_on_duckdb(space: Space, case: Case, size: int) -> Timed:
    runs = [_run(space, "duckdb", case, size) for _ in range(3)]
    return Timed(median(run.whole for run in runs), median(run.growing for run in runs))


def _seconds(case: Case, times: dict[int, Timed]) -> dict[str, float]:
    """At each size, with no rows, and for each unit of size."""
    small, large = case.sizes
    slope = (times[large].growing - times[small].growing) / (large - small)
    return {f"Spark, {case.what.format(size)}": times[size].whole for size in case.sizes} | {
        "Of that, fixed": times[small].whole - small * slope,
        f"For each {case.unit}": slope,
    }


def _compare(space: Space, cluster: Any, case: Case) -> Iterator[Figure]:
    # The larger first, so that what is left of Java's warming up does not hide the time per row.
    on_spark = {size: _run(space, "cluster", case, size) for size in reversed(case.sizes)}
    on_duckdb = {size: _median_on_duckdb(space, case, size) for size in case.sizes}
    for mart in case.marts:
        expected = space.query(f"from marts.{mart}")
        assert set(expected.scenario_id) == set(map(case.scenario, case.sizes))
        assert_same_rows(spark_table(cluster.warehouse, mart), expected, mart)
    baseline = _seconds(case, on_duckdb)
    for what, seconds in _seconds(case, on_spark).items():
        yield Figure(what, Measured(seconds), "DuckDB", Measured(baseline[what]))


def run(folder: Path) -> Iterator[Figure]:
    if not spark_cluster.has_java():
        print(f"The benchmark spark is skipped. {spark_cluster.NO_JAVA}", file=sys.stderr)
        return
    space = _project(folder / "project")
    with (
        spark_cluster.running(folder / "cluster", python=SPARK_PYTHON) as cluster,
        mock.patch.dict(os.environ, cluster.environment),
    ):
        on_spark, on_duckdb = (_dbt(space, target, "seed") for target in ("cluster", "duckdb"))
        yield Figure("Spark, loading the seeds", on_spark, "DuckDB", on_duckdb)
        _run(space, "cluster", CLAIMS, CLAIMS.sizes[0])  # Java warms up.
        for case in (CLAIMS, PROJECTION):
            yield from _compare(space, cluster, case)
