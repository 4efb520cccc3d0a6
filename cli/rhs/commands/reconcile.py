"""rhs reconcile"""

from functools import cache
from typing import Annotated

import typer

from rhs.console.options import FormatOption, WorkspaceOption
from rhs.console.progress import say, spinner, warn
from rhs.models import MODELS
from rhs.storage.workspace import Workspace


def reconcile(
    every_cell: Annotated[
        bool, typer.Option("--all", help="List the cells that match too. CSV and JSON always do.")
    ] = False,
    output: FormatOption = "table",
    workspace: WorkspaceOption = None,
) -> None:
    """Set our figures beside the published ones, each difference with its cause."""
    from rhs.building import build
    from rhs.errors import RhsError
    from rhs.report import reconciliation
    from rhs.report.terminal import print_tables
    from rhs.warehouse.results import open_results
    from rhs.warehouse.status import statuses
    from rhs.wording.words import Words

    folder, warn_once = Workspace.at(workspace), cache(warn)
    with open_results(folder) as results:
        known = statuses(folder, results, warn_once)
    published = [m.published_scenario for m in MODELS.values() if m.published_scenario]
    names = [name for name in published if name in known]
    if unbuilt := [name for name in names if known[name].state != "built"]:
        with spinner() as on_step:
            build.run(
                build.Run(
                    folder, MODELS, unbuilt, on_stage=say, on_step=on_step, on_warning=warn_once
                )
            )
    with open_results(folder) as results:
        cells = reconciliation.cells(results, MODELS.values())
        covered = {row["scenario_id"] for row in cells.rows}
        advice = "Run rhs reconcile in an empty folder to use the shipped inputs."
        if not covered:
            raise RhsError(f"No scenario here has the inputs of a publication. {advice}")
        for name in sorted(set(published) - covered):
            warn(f"{name} is left out, as it does not have its published inputs here. {advice}")
        if output == "table":
            words = Words(models=list(MODELS), labels=results.labels("en"))
            print_tables(reconciliation.readable(cells, every_cell), output, words)
        else:
            print_tables([cells], output)
