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
    from rhs.comparing.scenarios import compare_scenarios
    from rhs.report.terminal import print_tables

    compared = compare_scenarios(
        Workspace.at(workspace),
        MODELS,
        (a, b),
        by=view_names(by),
        year=year,
        with_money=not without_money,
        all_inputs=all_inputs or output == "json",
        spark=spark,
    )
    for warning in compared.warnings:
        warn(warning)
    tables, inputs = compared.result_tables, compared.input_table
    if output == "json":
        found = {"results": [row for table in tables for row in table.rows], "inputs": inputs.rows}
        print(json.dumps(found, indent=2, ensure_ascii=False))
    elif output == "csv":
        print_tables(tables[:1], output)
    else:
        print(f"A is {compared.a}, and B is {compared.b}.")
        print_tables([*tables, inputs], output, compared.words)
