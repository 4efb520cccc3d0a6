"""rhs report"""

from pathlib import Path
from typing import Annotated

import typer

from rhs.console.options import ScenarioArgument, SparkOption, WorkspaceOption
from rhs.console.output import LanguageOption, output_path
from rhs.console.progress import say, warn
from rhs.models import MODELS
from rhs.storage.workspace import Workspace


def report(
    scenario: ScenarioArgument,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="By default SCENARIO.html.")
    ] = None,
    language: LanguageOption = "en",
    workspace: WorkspaceOption = None,
    spark: SparkOption = None,
) -> None:
    """Write a scenario's report: one page that opens offline and can be mailed."""
    from rhs.report.opening import open_scenario
    from rhs.report.page.page import render
    from rhs.storage.files import replacing

    path = output_path(output, scenario, (".html", ".htm"))
    with open_scenario(Workspace.at(workspace), MODELS, scenario, warn, spark) as built:
        page = render(built, language)
    with replacing(path) as unfinished:
        unfinished.write_text(page, encoding="utf-8")
    say(f"Wrote {path}")
