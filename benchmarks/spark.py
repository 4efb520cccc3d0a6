"""Claims and the national projection on a Spark cluster of two workers, beside DuckDB.

Both run the same plain `dbt run`, at two sizes, which tells the fixed time from the time per row.
The workers share this machine's cores, so this is what Spark costs and not what more machines gain.
"""

import os
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any
from unittest import mock

import pyarrow as pa
import pyarrow.parquet as pq

from benchmarks import generated_worlds
from benchmarks.measuring import Figure, Measured, median, python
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

    def scenario(self, size: int) -> str:
        return f"{self.model}_{size}"


CLAIMS = Case(
    "illness_cost",
    "claims of {} million people",
    "million people",
    (2, 40),
    ("fct_illness_cost", "fct_illness_cost_coefficients"),
)
PROJECTION = Case(
    "projection",
    f"{YEARS} years in {{}} unlike counties",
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


def _run(space: Space, target: str, case: Case, size: int) -> Measured:
    asked = ["--vars", f"scenario: {case.scenario(size)}"]
    selected = ["--select", "tag:core", f"tag:{case.model}"]
    unasked = ["--exclude", "tag:uncertainty", "tag:later_counts"]
    return _dbt(space, target, "run", *asked, *selected, *unasked)


def _line(case: Case, times: dict[int, Measured]) -> tuple[Measured, Measured]:
    """The time with no rows, and for each unit of size."""
    small, large = case.sizes
    slope = (times[large].seconds - times[small].seconds) / (large - small)
    return Measured(times[small].seconds - small * slope), Measured(slope)


def _compare(space: Space, cluster: Any, case: Case) -> Iterator[Figure]:
    # The larger first, so that what is left of Java's warming up does not hide the time per row.
    on_spark = {size: _run(space, "cluster", case, size) for size in reversed(case.sizes)}
    on_duckdb = {size: median(partial(_run, space, "duckdb", case, size)) for size in case.sizes}
    for mart in case.marts:
        expected = space.query(f"from marts.{mart}")
        assert set(expected.scenario_id) == set(map(case.scenario, case.sizes))
        assert_same_rows(spark_table(cluster.warehouse, mart), expected, mart)
    for size in case.sizes:
        yield Figure(f"Spark, {case.what.format(size)}", on_spark[size], "DuckDB", on_duckdb[size])
    parts = ["Of that, fixed", f"For each {case.unit}"]
    for what, ours, theirs in zip(
        parts, _line(case, on_spark), _line(case, on_duckdb), strict=True
    ):
        yield Figure(what, ours, "DuckDB", theirs)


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
        yield Figure("Spark, loading the seeds of all four", on_spark, "DuckDB", on_duckdb)
        _run(space, "cluster", CLAIMS, CLAIMS.sizes[0])  # Java warms up.
        for case in (CLAIMS, PROJECTION):
            yield from _compare(space, cluster, case)
