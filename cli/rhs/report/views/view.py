"""A view: one query on the marts, with its title and notes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from rhs.report.inputs import discount_rates
from rhs.report.tables import Table, query_table
from rhs.warehouse.results import Results, Row


@dataclass(frozen=True)
class View:
    """In the query, $scenario is the scenario, and $early and $late are the horizons to show."""

    title: str
    query: str
    notes: Sequence[str] = ()
    in_headline: bool = False
    how_to_get: str = ""
    is_excerpt: bool = False  # The start of another view, for the headline alone.
    has_present_values: bool = False  # It then gets the scenario's discount rates as columns.

    @property
    def takes_year(self) -> bool:
        return "$late" in self.query

    def table(self, results: Results, scenario: Row, year: int | None = None) -> Table:
        if not set(re.findall(r"marts\.(\w+)", self.query)) <= set(results.marts):
            return Table(self.title, [], [])
        table = query_table(
            results,
            self.title,
            self.query,
            self.notes,
            scenario=scenario["scenario_id"],
            early=scenario["first_year"] if year is None else year,
            late=scenario["last_year"] if year is None else year,
        )
        if self.has_present_values and table.rows:
            return table.with_columns(discount_rates(results, scenario))
        return table
