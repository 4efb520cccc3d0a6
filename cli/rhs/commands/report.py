"""rhs report and rhs export"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rhs.commands.options import ScenarioArgument, WorkspaceOption
from rhs.commands.progress import say, warn
from rhs.workspace import Workspace


class Language(StrEnum):
    en = "en"
    sv = "sv"


class Dialect(StrEnum):
    standard = "standard"
    swedish = "swedish"


LanguageOption = Annotated[Language, typer.Option("--lang", help="English or Swedish.")]


def _output(path: Path | None, scenario: str, suffixes: tuple[str, ...]) -> Path:
    path = path or Path(
        "".join(c if c.isalnum() or c in "-_" else "_" for c in scenario) + suffixes[0]
    )
    if path.suffix.lower() not in suffixes:
        raise typer.BadParameter(
            f"The name must end in {' or '.join(suffixes)}.", param_hint="--output"
        )
    return path


def report(
    scenario: ScenarioArgument,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="By default SCENARIO.html.")
    ] = None,
    language: LanguageOption = Language.en,
    workspace: WorkspaceOption = None,
) -> None:
    """Write a scenario's report: one page that opens offline and can be mailed."""
    from rhs.files import replacing
    from rhs.report.page.page import render
    from rhs.report.scenario import open_scenario

    path = _output(output, scenario, (".html", ".htm"))
    with open_scenario(Workspace.at(workspace), scenario, warn) as (results, built):
        page = render(results, built, language.value)
    with replacing(path) as unfinished:
        unfinished.write_text(page, encoding="utf-8")
    say(f"Wrote {path}")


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
    language: LanguageOption = Language.en,
    workspace: WorkspaceOption = None,
) -> None:
    """Write a scenario's results as an Excel workbook, CSV or Parquet."""
    from rhs.report import export as exporting
    from rhs.report.scenario import open_scenario

    path = _output(output, scenario, exporting.SUFFIXES)
    swedish = dialect == Dialect.swedish if dialect else language == Language.sv
    with open_scenario(Workspace.at(workspace), scenario, warn) as (results, built):
        mart = exporting.find_mart(results, built, mart)
        for warning in exporting.export(
            results, built, path, mart, swedish=swedish, language=language.value
        ):
            warn(warning)
    say(f"Wrote {path}")
