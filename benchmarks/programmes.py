"""A county's plan, the same in all counties and with a hundred programmes, and beside NumPy."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import duckdb
import numpy as np

from benchmarks import generated_worlds
from benchmarks.baselines import numpy_programmes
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
from support import plans, world_seeds
from support.programmes_reference import Levels, Programme
from support.space import Space
from support.two_engines import assert_same_rows

COUNTY = "Norrbottens län"
BOUGHT = ["--programme", "cytisine=1500", "--programme", "activity_on_prescription=4000"]
PLAN = ["plan", "peer", "--start", 2027, "--years", 5, *BOUGHT, "--rank-all", "--budget", "5 mkr"]


def run(folder: Path) -> Iterator[Figure]:
    yield from _sweden(folder)
    yield _beside_numpy(Space(folder / "generated"))


def _run(space: Space) -> Measured:
    return python("rhs", "run", "peer", "--force", folder=space.root)


def _sweden(folder: Path) -> Iterator[Figure]:
    county, country, hundred = spaces = [Space(folder / name) for name in ("1", "21", "100")]
    _add_variants(hundred)
    for space in spaces:
        python("rhs", *PLAN, *["--area", COUNTY] * (space is not country), folder=space.root)
        _run(space)
    baseline, one, every = in_turn(
        one_model_build(folder / "one"), partial(_run, county), partial(_run, country), times=5
    )
    many = median(partial(_run, hundred))
    shipped = "programme not similar to '.*_[0-9]'"
    effects = f"from marts.fct_programme_effects where area = '{COUNTY}' and {shipped}"
    for space, count in zip(spaces, (10, 10, 100), strict=True):
        model_seconds(space.root)
        assert_same_rows(space.query(effects), county.query(effects), "fct_programme_effects")
        league = space.query("from marts.fct_programme_league where perspective = 'medical'")
        ends = league.discounted_qalys_lower, league.discounted_qalys_upper
        assert len(league) == count and league.discounted_qalys.between(*ends).all()
        assert space.query("from marts.fct_programme_analyses").assumption.nunique() == 5
    what = "`rhs run`, a county's plan with the whole catalogue, intervals and scenario analyses"
    yield Figure(what, one, "One-model `dbt build`", baseline)
    yield Figure("The same in all 21 counties", every, "One county", one)
    yield Figure("The same with 100 programmes", many, "10 programmes", one)


def _add_variants(space: Space) -> None:
    """Nine of each programme, each with a persistence of its own, so that none shares its life table."""
    rows, curves = [], []
    for place, row in enumerate(space.read("programmes")):
        for number in range(1, 10):
            name = f"{row['programme']}_{number}"
            rows.append(row | {"programme": name, "persistence": name})
            points = {1: 1, 2 + number: place / 20}
            curves += [{"persistence": name, "years": y, "share": s} for y, s in points.items()]
    space.add("programmes", *rows)
    space.add("persistence_curves", *curves)


def _beside_numpy(space: Space) -> Figure:
    """Ten programmes on generated rates. Both follow each as it is, and with a lasting effect."""
    world = replace(generated_worlds.counties(1), targets=[])
    factors = sorted({key[0] for key in world.risks})
    levels: dict[str, Any] = dict.fromkeys(factors, Levels(0.03, 33, 24))
    catalogue = {
        f"p{n}": Programme(
            factors[n % 4], 0.1 + n / 20, {1: 1, 3 + n: 0.2}, "amount" if n > 6 else "share"
        )
        for n in range(10)
    }
    world_seeds.add_world(space, "peer", world)
    plans.add_levels(space, "peer", levels)
    plans.add_programmes(space, catalogue)
    plans.add_plan(space, "peer", "peer", [(name,) for name in catalogue], {})
    mart = "fct_programme_effects"
    ours = median(partial(self_timed, "benchmarks.sql_time", "peer", mart, folder=space.root))
    lasting = [replace(programme, persistence={1: 1}) for programme in catalogue.values()]
    theirs, seconds = numpy_programmes.qalys(world, [*catalogue.values(), *lasting], levels)
    found = duckdb.read_parquet(str(space.root / f"{mart}.parquet")).df()
    by_year = found.pivot_table("qalys_gained", "programme", "year")
    np.testing.assert_allclose(by_year, theirs[:10, by_year.columns], rtol=1e-9, atol=1e-13)
    assert by_year.sum(axis=1).gt(0).all()
    what = "Ten programmes with no intervals, SQL time"
    return Figure(what, ours, "NumPy, the QALYs alone", Measured(seconds))
