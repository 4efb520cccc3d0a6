"""Every value that a result rests on, with its limits and its source, as one table."""

import json
import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import cache

from rhs.report.scenario import BuiltScenario
from rhs.report.used.rows import UsedRow, used_rows
from rhs.tabular.query import Query
from rhs.tabular.tables import Row, Table
from rhs.warehouse.request import OPTION_NAMES
from rhs.wording.words import Words

COLUMNS = (
    *("quantity", "applies_to", "input_value", "input_lower", "input_upper", "input_unit"),
    *("input_standing", "input_analysis", "input_table", "citation", "location"),
)
# The value that a row's limits are about.
LIMITED = {"relative_risk", "annual_cost", "cost", "effect", "prevalence", "distribution"}
ASSUMED = {
    "effect": "assumed_effect",
    "persistence": "assumed_effect",
    "starting_level": "assumed_effect",
    "cost_per_participant": "assumed_cost",
}


def listed(scenario: BuiltScenario, words: Words) -> Table:
    """The settings come first, and then the short tables, since they hold the choices."""
    used = used_rows(scenario)
    sizes = Counter(row.table for row in used)
    used.sort(key=lambda row: (row.analysis or "", sizes[row.table], row.table, _order(row.key)))
    ordered = [
        *(_in_force(row, scenario) for row in used if row.table == "scenarios"),
        *(row for row in used if row.table != "scenarios"),
    ]
    translated = cache(words.translated)  # A few citations stand in thousands of rows.
    rows = [
        _value(row, column, words, translated)
        for row in ordered
        for column in row.columns
        if row.cells.get(column) is not False
    ]
    return Table("sheet_assumptions", COLUMNS, rows, ["input_values_note"])


def _in_force(row: UsedRow, scenario: BuiltScenario) -> UsedRow:
    """The scenario's settings with the run's options over them, less those that did nothing."""
    model = scenario.model
    cells = row.cells | json.loads(scenario["run_options"] or "{}")
    if "threshold" in model.options:  # It has a default.
        cells |= scenario.read(Query(model.main_marts[0], "threshold", limit=1)).rows[0]
    idle = {
        *(name for name in OPTION_NAMES if name not in model.options),
        *(() if model.has_population else ("risk_lag", "draw_age_step")),
        *(() if cells.get("draws") else ("draws", "random_seed", "draw_age_step")),
        *(() if cells.get("individuals") else ("individuals",)),
    }
    columns = [name for name in cells if name not in idle and cells[name] is not None]
    return replace(row, cells=cells, columns=columns)


def _order(key: Row) -> list[str]:
    """So that age 9 comes before age 10."""
    return [_padded(str(value)) for value in key.values()]


@cache
def _padded(text: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(4), text)


def _value(row: UsedRow, column: str, words: Words, translated: Callable[[str], str]) -> Row:
    cells = row.cells
    value, has_limits = cells.get(column), column in LIMITED
    return {
        "quantity": _quantity(row.table, column, words),
        "applies_to": ", ".join(_key(name, value, words) for name, value in row.key.items()),
        "input_value": _worded(column, value, words) if isinstance(value, str | bool) else value,
        "input_lower": cells.get("lower_limit") if has_limits else None,
        "input_upper": cells.get("upper_limit") if has_limits else None,
        "input_unit": _unit(cells, column, words),
        "input_standing": _standing(row, column, words),
        "input_analysis": row.analysis and words.cell("assumption", row.analysis),
        "input_table": row.table,
        "citation": translated(row.source["citation"] or words.text("no_source")),
        "location": row.source["location"] and translated(row.source["location"]),
    }


def _quantity(table: str, column: str, words: Words) -> str:
    keys = (f"quantity {table} {column}".strip(), f"quantity {column}")
    return next((words.text(key) for key in keys if words.text(key) != key), words.column(column))


def _key(name: str, value: object, words: Words) -> str:
    if isinstance(value, str):
        return _worded(name, value, words)
    return words.text(f"input_key_{name}", number=f"{value:g}")


def _worded(column: str, value: str | bool, words: Words) -> str:
    if isinstance(value, bool):
        return words.text("yes")
    own = words.keyword(f"{column} {value}")
    return words.keyword(value) if own == f"{column} {value}" else own


def _unit(cells: Row, column: str, words: Words) -> str | None:
    if (
        "currency" in cells
        and re.search("cost|consumption|threshold", column)
        and "price_year" in cells
    ):
        return words.unit(cells)
    if "per_persons" in cells:
        return words.text("input_per_persons", number=words.number(cells["per_persons"]))
    if "scale" in cells and column == "distribution":
        return words.text(f"input_scale_{cells['scale']}")
    return cells.get("unit") if column.endswith("level") else None


def _standing(row: UsedRow, column: str, words: Words) -> str | None:
    if row.source["is_illustrative"]:
        return words.text("input_illustrative")
    if column == "success_rate":
        return words.text("input_assumed")
    assumed = ASSUMED.get(column, "")
    text = (words.language == "sv" and row.cells.get(f"{assumed}_sv")) or row.cells.get(assumed)
    return words.text("catalogue_assumed", text=text) if text else None
