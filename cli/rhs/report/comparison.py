"""Two scenarios side by side: their results, and the inputs that differ."""

import json
from collections.abc import Sequence
from itertools import groupby

from rhs.errors import RhsError
from rhs.report import views
from rhs.report.inputs import money_unit
from rhs.report.tables import MONEY_UNIT, RATES, Table
from rhs.report.words import column_kind, is_measure
from rhs.warehouse.results import Results, Row

# The views to compare when none is asked for.
COMPARED = {
    "impact": ["risk_factor", "joint", "return"],
    "metabolic": ["arm", "cost_effectiveness"],
    "life_extension": ["total"],
    "illness_cost": ["disease", "residual", "injury"],
}
# Columns that are no figure and yet a result, so they do not tell rows apart.
OUTCOMES = {
    "verdict",
    "estimate_status",
    "description",
    "is_reachable",
    "break_even_year",
    "effect_years",
    "target_year",
    "money_and_life",
}
MOST_INPUTS_OF_A_TABLE = 12


def compare_results(
    results: Results, pair: Sequence[Row], by: Sequence[str], year: int | None, *, with_money: bool
) -> list[Table]:
    first, second = pair
    if first["model"] != second["model"]:
        raise RhsError(
            f"One is a {first['model']} and one a {second['model']} scenario, which share no result."
        )
    unit = _shared_unit(results, pair) if with_money else {}
    if by or year is not None:
        tables = [[views.view(results, scenario, by, year) for scenario in pair]]
    else:
        known = views.VIEWS[first["model"]]
        tables = [
            [known[name].table(results, s) for s in pair] for name in COMPARED[first["model"]]
        ]
    return [_side_by_side(one, other, unit) for one, other in tables if one.rows and other.rows]


def _shared_unit(results: Results, pair: Sequence[Row]) -> Row:
    one, other = (money_unit(results, scenario) for scenario in pair)
    names = [scenario["scenario_id"] for scenario in pair]
    if one != other:
        stated = [
            f"{u['currency']} at {u['price_year']} prices" if u["currency"] else "no stated unit"
            for u in (one, other)
        ]
        advice = "To compare all but the money, give --without-money."
        if one["currency"] == other["currency"]:
            latest = max(one["price_year"], other["price_year"])
            advice = f"To restate both: rhs run {' '.join(names)} --price-year {latest}. {advice}"
        raise RhsError(f"{names[0]} is in {stated[0]}, and {names[1]} in {stated[1]}. {advice}")
    return one


def _side_by_side(one: Table, other: Table, unit: Row) -> Table:
    """Rows pair up only when all their labels agree, their spans of years included."""
    keys = [
        name
        for name in one.columns
        if not is_measure(name) and name not in {*MONEY_UNIT, *OUTCOMES}
    ]
    if "measure" in keys:
        raise RhsError("That table cannot be compared. Show it for each scenario instead.")
    if len(one.rows) == len(other.rows) == 1 and "start_age" in keys:
        keys.remove("start_age")
    measures = [n for n in one.columns if is_measure(n) and (unit or column_kind(n) != "money")]
    if one.rates and one.rates == other.rates:  # Otherwise the rates are compared, row by row.
        measures = [name for name in measures if name not in RATES]
        unit = unit | one.rates
    sides = [{tuple(row[key] for key in keys): row for row in table.rows} for table in (one, other)]
    rows = []
    for labels in dict.fromkeys([*sides[0], *sides[1]]):
        for measure in measures:
            a, b = (side.get(labels, {}).get(measure) for side in sides)
            if a is None and b is None:
                continue
            change = None if a is None or b is None else b - a
            figures = {"a": a, "b": b, "b_minus_a": change}
            figures["relative_difference"] = change / abs(a) if change is not None and a else None
            rows.append(
                dict(zip(keys, labels, strict=True)) | {"measure": measure} | figures | unit
            )
    return Table(one.title, list(rows[0]) if rows else [], rows, one.notes)


def compare_inputs(results: Results, pair: Sequence[Row], *, every_row: bool) -> Table:
    found = results.rows(
        """
        with a as (from marts.fct_scenario_inputs where scenario_id = $a),
            b as (from marts.fct_scenario_inputs where scenario_id = $b)
        select input_table, row_key, a.row_values as a, b.row_values as b
        from a full join b using (input_table, row_key)
        where a.row_values is distinct from b.row_values
        order by input_table != 'scenarios', input_table, row_key
        """,
        a=pair[0]["scenario_id"],
        b=pair[1]["scenario_id"],
    )
    options = {side: scenario["run_options"] for side, scenario in zip("ab", pair, strict=True)}
    found.insert(0, {"input_table": "options of the run", "row_key": "{}"} | options)
    rows, notes = [], []
    for table, group in groupby(found, key=lambda row: row["input_table"]):
        changes = [change for row in group if (change := _changed_input(row))]
        shown = changes if every_row else changes[:MOST_INPUTS_OF_A_TABLE]
        rows += [part for change in shown for part in change]
        if len(changes) > len(shown):
            notes.append(
                f"{table}: {len(changes) - len(shown):,} more rows differ. To list them: --all-inputs"
            )
    columns = ["input_table", "input_row", "input_column", "a_input", "b_input"]
    return Table("inputs_that_differ" if rows else "no_inputs_differ", columns, rows, notes)


def _changed_input(row: Row) -> list[Row]:
    a, b = (json.loads(row[side] or "{}") for side in "ab")
    place = {
        "input_table": row["input_table"],
        "input_row": ", ".join(map(str, json.loads(row["row_key"]).values())),
    }
    names = [name for name in a | b if name != "source_id" and a.get(name) != b.get(name)]
    return [
        place | {"input_column": name, "a_input": a.get(name), "b_input": b.get(name)}
        for name in names
    ]
