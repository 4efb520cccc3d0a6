"""rhs init"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from rhs.console.options import WorkspaceOption
from rhs.console.progress import say
from rhs.storage.workspace import Workspace

SeedFormat = Literal["csv", "excel"]


def init(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="By default the current folder.")
    ] = None,
    seed_format: Annotated[
        SeedFormat,
        typer.Option(
            "--format",
            case_sensitive=False,
            help="excel gives workbooks that describe their columns. Plain dbt reads only csv.",
        ),
    ] = "csv",
    workspace: WorkspaceOption = None,
) -> None:
    """Make a workspace: copy out the shipped tables for editing. Existing tables are kept."""
    from rhs.inputs.reading import read_inputs
    from rhs.seed_writing.seed_files import shipped_files, write_seeds

    root = folder or workspace or Path()
    root.mkdir(parents=True, exist_ok=True)
    target = Workspace.at(root)
    with target.lock(say):
        own, inputs = target.own_seeds(), read_inputs(target)
        missing = [s for name, s in inputs.items() if name not in own and not s.table.is_published]
        write_seeds(target, inputs, shipped_files(inputs, missing, seed_format == "excel"))
    say(f"Copied {len(missing)} tables to {target.seeds}, and kept {len(own)} that were there.")
    say("Next, in that workspace: rhs run sweden, or rhs new NAME --from sweden --area COUNTY")
