"""What rhs new is asked for, and a copied scenario's rows as edits."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import pandas as pd

from rhs.editing.edit import Edit


@dataclass(frozen=True)
class NewScenario:
    name: str
    origin: str
    population_id: str | None = None
    parameter_set: str | None = None
    reductions: Sequence[str] = ()
    by_year: int | None = None
    borrow_prevalence: bool = False
    only: bool = False


def as_edits(copies: Mapping[str, pd.DataFrame], name: str) -> list[Edit]:
    return [
        Edit(table, rows, {"scenario_id": name}, ["value"] if table == "targets" else [])
        for table, rows in copies.items()
        if len(rows)
    ]
