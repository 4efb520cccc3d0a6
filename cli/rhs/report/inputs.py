"""The inputs and sources that a result was built from."""

import json
from collections.abc import Sequence
from itertools import groupby

from rhs.report.scenario import BuiltScenario
from rhs.report.used.rows import INPUTS, UsedRow, used_rows
from rhs.tabular.query import Query
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words

SETTINGS = [
    *["scenario_id", "model", "parameter_set", "population_id"],
    *["base_year", "first_year", "last_year"],
    *["risk_lag", "sickness_insurance_end_age", "cost_discount_rate", "health_discount_rate"],
    *["draws", "random_seed", "draw_age_step", "currency", "price_year"],
    *["input_fingerprint", "model_version", "built_at"],
]


def settings(scenario: BuiltScenario, words: Words) -> Table:
    values = scenario.row | scenario.money_unit | {"base_year": scenario.base_year}
    if not values["draws"] or values.get("draw_age_step") == 1:
        values["draw_age_step"] = None
    if scenario.model.rates_mart:
        values |= scenario.discount_rates
    if not values["draws"]:
        values |= {"draws": None, "random_seed": None}
    if not scenario.model.has_population:
        values["risk_lag"] = None
    rows = [
        {"setting_name": words.column(name), "setting": words.cell(name, values[name])}
        for name in SETTINGS
        if values.get(name) is not None
    ]
    return Table("settings", ["setting_name", "setting"], rows)


def input_rows(scenario: BuiltScenario, where: str = "true") -> Table:
    columns = "input_table, row_key, row_values, citation, location"
    return scenario.read(Query(INPUTS, columns, where, order="input_table, row_key"))


def input_tables(scenario: BuiltScenario, where: str = "true") -> dict[str, Table]:
    """Each input table's rows as they stood at the build, with their sources."""
    rows = input_rows(scenario, where).rows
    tables = {}
    for name, found in groupby(rows, key=lambda row: row["input_table"]):
        parts = [(json.loads(r["row_key"]), json.loads(r["row_values"]), r) for r in found]
        columns = [column for index in (0, 1) for part in parts for column in part[index]]
        columns = [*dict.fromkeys(columns), "citation", "location"]
        cells = [row | key | values for key, values, row in parts]
        tables[name] = Table(name, columns, [{c: cell.get(c) for c in columns} for cell in cells])
    return tables


def sources(scenario: BuiltScenario) -> Table:
    """Each citation of a value that was used, with the places in it and the tables that use it."""
    uses: dict[str | None, list[UsedRow]] = {}
    for use in used_rows(scenario):
        if use.source["citation"] is not None or use.table in scenario.model.own_data:
            uses.setdefault(use.source["citation"], []).append(use)
    rows = [_source(citation, found) for citation, found in uses.items()]
    rows.sort(key=lambda row: (-row["row_count"], row["citation"] is None, row["citation"]))
    columns = ["citation", "location", "used_for", "row_count", "is_illustrative"]
    return Table("sources", columns, rows)


def _source(citation: str | None, uses: Sequence[UsedRow]) -> Row:
    places = {use.source["location"] for use in uses} - {None}
    return {
        "citation": citation,
        # Shorter first, so that table 9 comes before table 10.
        "location": "; ".join(sorted(places, key=lambda place: (len(place), place))),
        "used_for": ", ".join(sorted({use.table for use in uses})),
        "row_count": len(uses),
        "is_illustrative": any(use.source["is_illustrative"] for use in uses),
    }
