"""rhs check"""

from pathlib import Path
from typing import Annotated

import typer

from rhs.console.options import DecimalOption, WorkspaceOption
from rhs.console.progress import say, warn
from rhs.errors import refuse
from rhs.storage.workspace import Workspace


def check(
    fix: Annotated[
        bool,
        typer.Option("--fix", help="Rewrite seeds as plain dbt reads them. Originals are kept."),
    ] = False,
    docs: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Write Great Expectations' Data Docs to this folder."),
    ] = None,
    decimal: DecimalOption = None,
    workspace: WorkspaceOption = None,
) -> None:
    """Check every input table, and list all faults at once."""
    from rhs.checking.workspace import check_workspace, rewrite_seeds

    folder = Workspace.at(workspace)
    if fix and (rewrite := rewrite_seeds(folder, decimal, say)):
        for warning in rewrite.warnings:
            warn(warning)
        say(f"Rewrote {', '.join(rewrite.files)}. The originals are in {rewrite.backup}.")
    result = check_workspace(folder, decimal, docs)
    for warning in result.warnings:
        warn(warning)
    if docs:
        say(f"Data Docs are in {docs / 'index.html'}")
    refuse(result.faults)
    print(f"All {len(result.tables)} tables pass their checks.")
