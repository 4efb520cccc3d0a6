"""The metabolic model against a NumPy loop and against heormodel."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks import generated
from benchmarks.measuring import Figure, Measured, in_turn, python, self_timed
from support.space import Space

VALUES = ["age", "smoker", "bmi", "fpg", "hba1c", "cholesterol", "hdl", "sbp"]
OUTCOMES = "fct_metabolic_outcomes"


def _sql(space: Space, *marts: str) -> Measured:
    return self_timed("benchmarks.sql_time", "s", *marts, folder=space.root)


def _read(space: Space, name: str) -> pd.DataFrame:
    return pd.read_parquet(space.root / f"{name}.parquet")


def _agree(space: Space, ours: pd.DataFrame) -> None:
    theirs = _read(space, "baseline")
    assert len(theirs) == len(ours)
    np.testing.assert_allclose(ours.loc[theirs.index, list(theirs)], theirs, rtol=1e-9)


def profiles(folder: Path) -> Iterator[Figure]:
    few, many = (generated.profiles(folder / str(count), count) for count in (1_000, 10_000))
    tenth, whole = in_turn(partial(_sql, few, OUTCOMES), partial(_sql, many, OUTCOMES))
    loop = self_timed("benchmarks.baselines.numpy_metabolic", folder=many.root)
    _agree(many, _read(many, OUTCOMES).set_index("profile_id"))
    what = "10,000 metabolic profiles, SQL time"
    yield Figure(what, whole, "NumPy loop", loop)
    yield Figure(what, whole, "1,000 profiles", tenth)
    python("rhs", "run", "metabolic_reviewed", folder=few.root)
    command = python("rhs", "run", "s", folder=many.root)
    yield Figure("The same, all of `rhs run`", command, "NumPy loop", loop)


def _people(space: Space) -> pd.DataFrame:
    rows = pd.read_csv(space.path("metabolic_profiles")).query("scenario_id == 's'")
    return rows[VALUES].assign(woman=rows.sex == "female").set_axis(rows.profile_id).astype(float)


def _beside_heormodel(
    space: Space, cases: pd.DataFrame, *ours: Callable[[], Measured]
) -> list[Measured]:
    cases.rename_axis("iteration").to_parquet(space.root / "cases.parquet")
    theirs = partial(self_timed, "benchmarks.baselines.heormodel_metabolic", folder=space.root)
    return in_turn(*ours, theirs, times=5)


def peer(folder: Path) -> Iterator[Figure]:
    space, alone = (generated.profiles(folder / str(count), count) for count in (1_000, 1))
    ours, fixed, theirs = _beside_heormodel(
        space,
        _people(space).assign(cost_factor=1),
        partial(_sql, space, OUTCOMES),
        partial(_sql, alone, OUTCOMES),
    )
    _agree(space, _read(space, OUTCOMES).set_index("profile_id"))
    yield Figure("1,000 metabolic profiles, SQL time", ours, "heormodel", theirs)
    yield Figure("One profile, SQL time", fixed, "1,000 profiles", ours)
    yield _draws(folder / "costs", "of costs", vary_effect=False)
    yield _draws(folder / "effect", "of costs and effect", vary_effect=True)


def _draws(folder: Path, words: str, *, vary_effect: bool) -> Figure:
    """A programme that lowers one person's blood pressure. heormodel gets our drawn values."""
    space = generated.profiles(folder, 1)
    person = space.read("metabolic_profiles")[-1]
    space.add("metabolic_profiles", person | {"arm": "intervention", "sbp": 110})
    space.add(
        "metabolic_programmes", scenario_id="s", cost_per_person=0, currency="SEK", price_year=2004
    )
    space.change("scenarios", {"scenario_id": "s"}, draws=1_000)
    interval = {"scenario_id": "s", "distribution": "uniform", "source_id": "illustrative"}
    interval |= {"scale": "relative", "lower_limit": "0.8", "upper_limit": "1.2"}
    space.add("metabolic_uncertainty", interval | {"parameter_table": "costs"})
    if vary_effect:
        effect = {"parameter_table": "settings", "name": "effect_share"}
        space.add("metabolic_uncertainty", interval | effect)
    results, drawn = "int_metabolic__case_values", "int_metabolic__variations"
    marts = ["fct_metabolic_intervals", results, drawn]
    _sql(space, *marts)

    values = _read(space, drawn).pivot_table("drawn_value", "variation", "parameter")
    before, after = (
        pd.DataFrame(row.to_dict(), values.index) for _, row in _people(space).iterrows()
    )
    if vary_effect:
        after = before + (after - before).mul(values["settings effect_share"], axis="index")
    cases = pd.concat([before, after]).assign(cost_factor=np.tile(values["costs"], 2))
    cases = cases.reset_index(drop=True)
    ours, theirs = _beside_heormodel(space, cases, partial(_sql, space, *marts))
    found = _read(space, results).query("variation > 0").sort_values(["arm", "variation"])
    _agree(space, found.reset_index(drop=True))
    return Figure(f"1,000 draws {words}, SQL time", ours, "heormodel", theirs)
