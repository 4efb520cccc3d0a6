"""rhs compare"""

import json
from typing import Annotated

import typer

from rhs.commands.options import (
    ByOption,
    Format,
    FormatOption,
    WorkspaceOption,
    YearOption,
    view_names,
)
from rhs.commands.progress import warn
from rhs.workspace import Workspace


def compare(
    a: Annotated[str, typer.Argument(help="A built scenario.")],
    b: Annotated[str, typer.Argument(help="Another of the same model.")],
    by: ByOption = None,
    year: YearOption = None,
    without_money: Annotated[
        bool, typer.Option("--without-money", help="Leave out costs, as when their units differ.")
    ] = False,
    all_inputs: Annotated[
        bool, typer.Option("--all-inputs", help="List every input that differs.")
    ] = False,
    output: FormatOption = Format.table,
    workspace: WorkspaceOption = None,
) -> None:
    """Set two scenarios side by side: their results, and the inputs that differ."""
    from rhs.report.comparison import compare_inputs, compare_results
    from rhs.report.scenario import caveats, current_scenarios, stored_warnings
    from rhs.report.terminal import print_tables
    from rhs.report.words import Words
    from rhs.warehouse.results import open_results

    folder = Workspace.at(workspace)
    with open_results(folder) as results:
        pair = current_scenarios(folder, results, [a, b], warn)
        words = Words(results=results)
        tables = compare_results(results, pair, view_names(by), year, with_money=not without_money)
        inputs = compare_inputs(results, pair, every_row=all_inputs or output == Format.json)
        for scenario in pair:
            for caveat in caveats(scenario, words) + stored_warnings(results, scenario):
                warn(f"{scenario['scenario_id']}: {caveat}")
    if output == Format.json:
        found = {"results": [row for table in tables for row in table.rows], "inputs": inputs.rows}
        print(json.dumps(found, indent=2, ensure_ascii=False))
    elif output == Format.csv:
        print_tables(tables[:1], output)
    else:
        print(f"A is {pair[0]['scenario_id']}, and B is {pair[1]['scenario_id']}.")
        print_tables([*tables, inputs], output, words)
