"""The rules for models with a population. They go by area, disease and risk factor, not by age."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from rhs.model_interface.parts import InputRows
from rhs.model_interface.views import Scenario
from rhs.report.places import AREAS
from rhs.tabular.tables import Row

OLDEST = 100  # The band that starts here is not spread over ages.


@dataclass(frozen=True)
class People:
    scenario: Scenario
    tables: InputRows
    # The values that a key column may have, by "column", or before that by "table.column".
    allowed: Mapping[str, Collection[str]]
    unread: Collection[str]  # Tables, and columns as "table.column".
    # The tables whose row for all areas is read only where an area has none of its own.
    fallbacks: Collection[str]

    def __call__(self, table: str, row: Row, column: str) -> bool:
        if table in self.unread or f"{table}.{column}" in self.unread:
            return False
        if table == "lag_curves" and self.scenario["risk_lag"] != "curves":
            return False
        if table == "age_structure":
            return row["age"] in self._spread_ages
        if "area" in row and row["area"] not in self._areas:
            return False
        if "area" not in row and self._areas <= self._own.get(_group(table, row), set()):
            return False
        rules = (self.allowed.get(f"{table}.{name}", self.allowed.get(name)) for name in row)
        return all(
            rule is None or value in rule for rule, value in zip(rules, row.values(), strict=True)
        )

    @cached_property
    def _areas(self) -> set[str]:
        return {row["area"] for row in self.scenario.read(AREAS).rows}

    @cached_property
    def _own(self) -> dict[tuple[object, ...], set[str]]:
        """The areas that have a row of their own, for each group."""
        found: dict[tuple[object, ...], set[str]] = {}
        for table in self.fallbacks:
            for row in (row for row in self.tables.get(table, []) if "area" in row):
                found.setdefault(_group(table, row), set()).add(row["area"])
        return found

    @cached_property
    def _spread_ages(self) -> set[int]:
        people = self.tables.get("population", [])
        bands = {row["age_group"] for row in people if row["area"] in self._areas}
        ends = [re.findall(r"\d+", band.replace("+", f"-{OLDEST}")) for band in bands]
        return {
            age
            for first, *last in ends
            if last and int(last[0]) > int(first)
            for age in range(int(first), int(last[0]) + 1)
        }


def _group(table: str, row: Row) -> tuple[object, ...]:
    return table, *(row.get(name) for name in ("risk_factor", "disease", "sex", "age_group"))


def of_life_table(
    scenario: Scenario,
    tables: InputRows,
    counted_as: Mapping[str, str],
    risk_factors: Collection[str],
    changed: Collection[str],
) -> People:
    """For the diseases that are followed, and the risk factors that are shown and that are changed."""
    events = [name for name, kind in counted_as.items() if kind == "event"]
    with_cases = [name for name, kind in counted_as.items() if kind != "deaths_only"]
    allowed = {
        "disease": counted_as,
        "cause": ["all", *counted_as],
        "incidence.disease": events,
        "health_weights.disease": with_cases,
        "risk_factor": risk_factors,
        "lag_curves.risk_factor": changed,
    }
    return People(scenario, tables, allowed, ["health_weights.qaly_weight"], ["incidence"])
