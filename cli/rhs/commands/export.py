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
        typer.Option(
            "--output", "-o", help=".xlsx, .csv, .parquet or .zip. By default SCENARIO.xlsx."
        ),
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
    """Write a scenario's results as an Excel workbook, CSV or Parquet.

    A .zip is an archive of its inputs, options and version, which rhs init --from repeats it from.
    """
    from rhs.report import export as exporting
    from rhs.report.opening import open_scenario

    path = output_path(output, scenario, (*exporting.SUFFIXES, ".zip"))
    is_archive, folder = path.suffix.lower() == ".zip", Workspace.at(workspace)
    if is_archive and (mart or dialect):
        raise typer.BadParameter(
            "An archive has no mart or dialect to choose.", param_hint="--output"
        )
    swedish = dialect == "swedish" if dialect else language == "sv"
    with open_scenario(folder, MODELS, scenario, warn, spark, with_caveats=not is_archive) as built:
        if is_archive:
            from rhs.archives.packing import pack

            warnings = pack(folder, built, path)
        else:
            mart = exporting.find_mart(built, mart)
            warnings = exporting.export(built, path, mart, swedish=swedish, language=language)
    for warning in warnings:
        warn(warning)
    say(f"Wrote {path}")
