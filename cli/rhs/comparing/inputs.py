"""The inputs in which two scenarios differ."""

import json
from collections.abc import Sequence
from itertools import groupby

from rhs.report.inputs import input_rows
from rhs.report.scenario import BuiltScenario
from rhs.tabular.tables import Row, Table

MOST_INPUTS_OF_A_TABLE = 12


def compare_inputs(pair: Sequence[BuiltScenario], *, every_row: bool) -> Table:
    """Two models differ in whole tables, which are listed only with every row."""
    a, b = (
        {(row["input_table"], row["row_key"]): row["row_values"] for row in input_rows(side).rows}
        for side in pair
    )
    places = sorted(a | b, key=lambda place: (place[0] != "scenarios", place))
    if pair[0].model is not pair[1].model and not every_row:
        shared = {table for table, _ in a} & {table for table, _ in b}
        places = [place for place in places if place[0] in shared]
    options = {side: scenario["run_options"] for side, scenario in zip("ab", pair, strict=True)}
    found = [{"input_table": "options of the run", "row_key": "{}"} | options] + [
        {"input_table": table, "row_key": key, "a": a.get((table, key)), "b": b.get((table, key))}
        for table, key in places
        if a.get((table, key)) != b.get((table, key))
    ]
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
