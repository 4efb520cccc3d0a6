"""rhs export"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from rhs.console.options import ScenarioArgument, SparkOption, WorkspaceOption
from rhs.console.output import LanguageOption, output_path
from rhs.console.progress import say, warn
from rhs.models import MODELS
from rhs.storage.workspace import Workspace

Dialect = Literal["standard", "swedish"]


def export(
    scenario: ScenarioArgument,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help=".xlsx, .csv or .parquet. By default SCENARIO.xlsx."),
    ] = None,
    mart: Annotated[
        str | None, typer.Option(help="The tidy data. By default the model's main mart.")
    ] = None,
    dialect: Annotated[
        Dialect | None,
        typer.Option(
            help="Of CSV. swedish, the default with --lang sv, has semicolons and decimal commas."
        ),
    ] = None,
    language: LanguageOption = "en",
    workspace: WorkspaceOption = None,
    spark: SparkOption = None,
) -> None:
    """Write a scenario's results as an Excel workbook, CSV or Parquet."""
    from rhs.report import export as exporting
    from rhs.report.opening import open_scenario

    path = output_path(output, scenario, exporting.SUFFIXES)
    swedish = dialect == "swedish" if dialect else language == "sv"
    with open_scenario(Workspace.at(workspace), MODELS, scenario, warn, spark) as built:
        mart = exporting.find_mart(built, mart)
        for warning in exporting.export(built, path, mart, swedish=swedish, language=language):
            warn(warning)
    say(f"Wrote {path}")
