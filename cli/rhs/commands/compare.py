"""rhs compare"""

import json
from typing import Annotated

import typer

from rhs.console.options import (
    ByOption,
    FormatOption,
    SparkOption,
    WorkspaceOption,
    YearOption,
    view_names,
)
from rhs.console.progress import warn
from rhs.models import MODELS
from rhs.storage.workspace import Workspace


def compare(
    a: Annotated[str, typer.Argument(help="A built scenario.")],
    b: Annotated[
        str, typer.Argument(help="Another of the same model, or of another with targets.")
    ],
    by: ByOption = None,
    year: YearOption = None,
    without_money: Annotated[
        bool, typer.Option("--without-money", help="Leave out costs, as when their units differ.")
    ] = False,
    all_inputs: Annotated[
        bool, typer.Option("--all-inputs", help="List every input that differs.")
    ] = False,
    output: FormatOption = "table",
    workspace: WorkspaceOption = None,
    spark: SparkOption = None,
) -> None:
    """Set two scenarios side by side: their results, and the inputs that differ."""
    from rhs.comparing.inputs import compare_inputs
    from rhs.comparing.results import compare_results, shared_words
    from rhs.report.opening import open_scenarios
    from rhs.report.terminal import print_tables

    with open_scenarios(Workspace.at(workspace), MODELS, [a, b], warn, spark) as pair:
        words = shared_words(pair)
        tables = compare_results(pair, view_names(by), year, with_money=not without_money)
        inputs = compare_inputs(pair, every_row=all_inputs or output == "json")
        for scenario in pair:
            for caveat in scenario.caveats(words) + scenario.warnings():
                warn(f"{scenario.name}: {caveat}")
    if output == "json":
        found = {"results": [row for table in tables for row in table.rows], "inputs": inputs.rows}
        print(json.dumps(found, indent=2, ensure_ascii=False))
    elif output == "csv":
        print_tables(tables[:1], output)
    else:
        print(f"A is {pair[0].name}, and B is {pair[1].name}.")
        print_tables([*tables, inputs], output, words)
