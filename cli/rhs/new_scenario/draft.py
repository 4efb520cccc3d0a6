"""What rhs new is asked for, and the copy of a scenario that it works on."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from rhs.editing.edit import Edit
from rhs.inputs.reading import Inputs


@dataclass(frozen=True)
class NewProgramme:
    cost: str
    years: str
    payer: str | None = None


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
    areas: Sequence[str] = ()
    horizon: str | None = None
    programme: NewProgramme | None = None
    model: str | None = None
    description: str | None = None
    base_year: int | None = None


@dataclass(frozen=True)
class Draft:
    """The new scenario so far. Each step changes its row, its rows in other tables, or both."""

    inputs: Inputs
    asked: NewScenario
    origin: Mapping[str, Any]  # The copied row of scenarios.csv.
    scenario: dict[str, Any]
    rows: dict[str, pd.DataFrame]  # By table.
    say: Callable[[str], None]
    warn: Callable[[str], None]
    shared: list[Edit] = field(default_factory=list)  # Of tables that no scenario owns.

    @property
    def name(self) -> str:
        return str(self.scenario["scenario_id"])

    @property
    def intervals(self) -> str:
        """The table of its model's intervals."""
        return f"{self.scenario['model']}_uncertainty"

    @property
    def base_year(self) -> int | None:
        year = self.scenario["base_year"]
        return None if year is None else int(year)

    def named(self, year: float) -> str:
        """A year from the base year, with its calendar year if that is known."""
        return f"{year:.0f}" + (f" ({self.base_year + year:.0f})" if self.base_year else "")

    def edits(self) -> list[Edit]:
        tables = self.rows | {"scenarios": pd.DataFrame([self.scenario])}
        # A deleted scenario of that name may have left rows behind.
        clearing = [
            Edit(table, rows[:0], {"scenario_id": self.name})
            for table, rows in self.rows.items()
            if (self.inputs[table].frame["scenario_id"] == self.name).any()
        ]
        return [*clearing, *self.shared] + [
            Edit(table, rows, {"scenario_id": self.name}, ["value"] if table == "targets" else [])
            for table, rows in tables.items()
            if len(rows)
        ]
