"""rhs reconcile"""

from functools import cache
from typing import Annotated

import typer

from rhs.console.building import bring_up_to_date
from rhs.console.options import FormatOption, WorkspaceOption
from rhs.console.progress import warn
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
    from rhs.errors import RhsError
    from rhs.report import reconciliation
    from rhs.report.terminal import print_tables
    from rhs.warehouse.results import open_results
    from rhs.wording.words import Words

    folder, warn_once = Workspace.at(workspace), cache(warn)
    published = [name for model in MODELS.values() for name in model.published_scenarios]
    bring_up_to_date(folder, MODELS, published, warn_once)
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
