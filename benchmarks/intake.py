"""Importing a register export of a million rows."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.measuring import Figure, Measured, median, python, self_timed
from support.space import Space


def _export(path: Path, areas: int) -> pd.DataFrame:
    """Generated people in Statistics Sweden's long layout."""
    levels = {
        "region": [f"{1001 + number} Kommun {number}" for number in range(areas)],
        "civilstånd": ["ogifta", "gifta", "skilda", "änkor/änklingar"],
        "ålder": [*(f"{age} år" for age in range(100)), "100+ år"],
        "kön": ["män", "kvinnor"],
        "år": [str(year) for year in range(2020, 2025)],
    }
    rows = pd.MultiIndex.from_product(list(levels.values()), names=list(levels)).to_frame(False)
    rows["Folkmängd"] = np.random.default_rng(1).integers(0, 500, len(rows))
    rows.to_csv(path, index=False, sep=";", encoding="cp1252")
    return rows


def run(folder: Path) -> Iterator[Figure]:
    _export(folder / "small.csv", 1)
    rows = _export(folder / "large.csv", 290)

    def imported(name: str, *options: str) -> Measured:
        arguments = ["population", f"{name}.csv", "--population-id", name, *options]
        return python("rhs", "import", *arguments, folder=folder)

    start_up, whole = (median(partial(imported, n, "--dry-run"), 5) for n in ("small", "large"))
    pandas = median(lambda: self_timed("benchmarks.baselines.pandas_reading", folder=folder), 5)
    imported("large")
    ages = rows["ålder"].str.extract(r"(\d+)")[0].astype(int)
    expected = rows["Folkmängd"][ages.between(18, 84) & (rows["år"] == "2024")].sum()
    found = pd.read_csv(Space(folder).path("population")).query("population_id == 'large'")
    assert found.persons.sum() == expected
    net = Measured(whole.seconds - start_up.seconds, whole.megabytes)
    yield Figure(f"Import of {len(rows):,} rows, less start-up", net, "`pandas.read_csv`", pandas)
