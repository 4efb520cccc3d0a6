"""A scenario's input rows, less those that its model did not read."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from rhs.report.scenario import BuiltScenario
from rhs.tabular.query import Query
from rhs.tabular.tables import Row

INPUTS = "fct_scenario_inputs"
# These only name things, or say how the other tables fit together.
NO_VALUES = {
    *("age_groups", "assumptions", "caveats", "diseases", "icd10_codes"),
    *("claims", "parameter_sets", "scenario_areas"),
}
# These columns describe a value, and are none themselves.
DESCRIBING = {
    *("source_id", "currency", "price_year", "unit", "per_persons", "scale", "scaled_to"),
    *(
        "lower_limit",
        "upper_limit",
        "label",
        "comparator",
        "assumed_effect",
        "assumed_cost",
        "note",
    ),
}


@dataclass(frozen=True)
class UsedRow:
    table: str
    analysis: str | None  # The scenario analysis that it is for, if not the main one.
    key: Row
    cells: Row  # The key's too.
    columns: Sequence[str]  # Those that hold a value which was used.
    source: Row


def used_rows(scenario: BuiltScenario) -> list[UsedRow]:
    stored, tables = [], defaultdict(list)
    for row in scenario.read(Query(INPUTS)).rows:
        table, _, analysis = row["input_table"].partition(" in analysis ")
        key, values = json.loads(row["row_key"]), json.loads(row["row_values"])
        names = [name for name in values if name.removesuffix("_sv") not in DESCRIBING]
        stored.append(UsedRow(table, analysis or None, key, key | values, names or [""], row))
        tables[table].append(key | values)
    is_used = scenario.model.uses(scenario, tables) if scenario.model.uses else lambda *_: True
    is_varied = "varied" in scenario.model.views and bool(scenario.view("varied").rows)
    found = [
        UsedRow(**vars(row) | {"columns": columns})
        for row in stored
        if row.table not in NO_VALUES and (is_varied or not row.table.endswith("_uncertainty"))
        if (columns := [name for name in row.columns if is_used(row.table, row.cells, name)])
    ]
    years = _restated_years(found, scenario.money_unit)
    return [
        row
        for row in found
        if row.table != "price_index" or (row.key["currency"], row.key["year"]) in years
    ]


def _restated_years(rows: Sequence[UsedRow], unit: Row) -> set[tuple[str, int]]:
    """The years whose price index was needed: those of the costs in other prices, and the results'."""
    own = unit["currency"], unit["price_year"]
    priced = (
        row for row in rows if any("cost" in name or "consumption" in name for name in row.columns)
    )
    units = {
        (row.cells["currency"], row.cells["price_year"])
        for row in priced
        if {"currency", "price_year"} <= row.cells.keys()
    }
    return units | {own} if units - {own} else set()
