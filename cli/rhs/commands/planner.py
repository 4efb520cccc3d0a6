"""rhs planner"""

from pathlib import Path
from typing import Annotated

import typer

from rhs.console.options import DecimalOption, WorkspaceOption
from rhs.console.output import Language, output_path
from rhs.console.progress import say, spinner, warn
from rhs.models import MODELS
from rhs.planning.asked import DEFAULT_ORIGIN
from rhs.storage.workspace import Workspace


def planner(
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="By default planner.html.")
    ] = None,
    origin: Annotated[
        str,
        typer.Option(
            "--from", metavar="PLAN", help="The plan whose areas, programmes and costs it offers."
        ),
    ] = DEFAULT_ORIGIN,
    targets: Annotated[
        str | None,
        typer.Option(
            metavar="SCENARIO",
            help="The scenario of the projection model that gives today's burden and the view of a "
            "target. By default the first with the plan's population and parameter set.",
        ),
    ] = None,
    language: Annotated[
        Language | None,
        typer.Option("--lang", help="The language that it opens in. By default the browser's."),
    ] = None,
    decimal: DecimalOption = None,
    workspace: WorkspaceOption = None,
) -> None:
    """Write the planner: one page in which anybody can work out a plan, offline and with no terminal.

    It first builds the two scenarios that it takes its figures from, unless they are up to date.
    """
    from rhs.building import build
    from rhs.planner import page, sources
    from rhs.report.opening import open_scenarios
    from rhs.storage.files import replacing

    path, folder = output_path(output, "planner", (".html", ".htm")), Workspace.at(workspace)
    chosen = sources.choose(folder, MODELS, origin, targets, decimal, warn)
    for options, names in sources.by_last_options(folder, chosen.names).items():
        with spinner(enabled=True) as on_step:
            job = build.Run(
                folder,
                MODELS,
                names,
                options,
                decimal,
                on_stage=say,
                on_step=on_step,
                on_warning=warn,
            )
            build.run(job)
    with open_scenarios(folder, MODELS, chosen.names, warn) as (plan, *other):
        text = page.render(plan, next(iter(other), None), language, chosen.ranks_catalogue)
    with replacing(path) as unfinished:
        unfinished.write_text(text, encoding="utf-8", newline="\n")
    say(f"Wrote {path}, from {' and '.join(chosen.names)}. Open it in a browser, or mail it.")
