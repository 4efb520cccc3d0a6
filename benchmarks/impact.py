"""The impact model at national size, and its probabilistic analysis."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import duckdb
import numpy as np

from benchmarks import generated
from benchmarks.measuring import Figure, Measured, median, model_seconds, python, self_timed
from support.impact_reference import MEASURES
from support.space import Space


def _digest(path: Path) -> list[tuple[float, ...]]:
    """Each scenario's sums, with every row weighted by a hash of its key."""
    weight = "(1 + hash(concat(area, risk_factor, disease, sex, age_group, year)) % 1000)"
    sums = ", ".join(f"sum({weight} * {name})" for name in ["1", "impact_fraction", *MEASURES])
    with duckdb.connect(path, read_only=True) as connection:
        query = f"select {sums} from marts.fct_impact group by scenario_id order by scenario_id"
        return connection.execute(query).fetchall()


def national(folder: Path) -> Iterator[Figure]:
    small = Space(folder / "small")
    python("rhs", "run", "stockholm_reviewed", folder=small.root)
    spaces = {count: generated.municipalities(folder / str(count), count) for count in (10, 100)}
    tenth, whole = (
        python("rhs", "run", *(f"s{number}" for number in range(count)), folder=space.root)
        for count, space in spaces.items()
    )
    large = spaces[100]
    for table in ("relative_risks", "incidence", "disease_costs", "health_weights", "diseases"):
        large.path(table)
    pandas = python("benchmarks.baselines.pandas_impact", folder=large.root)
    expected = _digest(large.root / "pandas.duckdb")
    np.testing.assert_allclose(np.array(_digest(large.database), float), expected, rtol=1e-9)
    what = "`rhs run`, 290 areas and 100 scenarios"
    yield Figure(what, whole, "pandas, `fct_impact` alone", pandas, 0.5, None, 4000)
    yield Figure(
        "Of that, `fct_impact`",
        Measured(model_seconds(large.root)["fct_impact"]),
        "The same",
        pandas,
    )
    copied = self_timed("benchmarks.baselines.duckdb_copy", folder=large.root)
    yield Figure("DuckDB only copying the finished table", copied, "The same", pandas)
    yield Figure(what, whole, "10 scenarios", tenth, 12)

    builds = "from meta.scenario_builds where population_id = 'national' order by all"
    before = large.query(builds)
    added, alone = (python("rhs", "run", "stockholm", folder=s.root) for s in (large, small))
    assert large.query(builds).equals(before), "The large scenarios were built again."
    yield Figure("Adding `stockholm` to those 100", added, "Adding it to a small file", alone)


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
    for scenario, count, aim, megabytes in [
        ("stockholm", 10_000, 3, None),
        ("stockholm_decision", 10_000, None, None),
        ("joint_decision", 10_000, None, None),
        ("sweden_counties", 1_000, None, 2_000),
    ]:
        without, drawn = (median(partial(run, scenario, number)) for number in (0, count))
        model_seconds(space.root)
        found = space.query(
            f"from marts.fct_impact_intervals where scenario_id = '{scenario}' "
            "and breakdown = 'total' and measure = 'total_cost_saved'"
        )
        assert len(found) and found.base_result.between(found.lower_95, found.upper_95).all()
        np.testing.assert_allclose(found["mean"], found.base_result, rtol=0.05)
        what = f"{count:,} draws of `{scenario}`"
        yield Figure(what, drawn, "No draws", without, aim, None, megabytes)
