"""rhs init"""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rhs import project
from rhs.commands.options import WorkspaceOption
from rhs.commands.progress import say
from rhs.workspace import Workspace


class SeedFormat(StrEnum):
    csv = "csv"
    excel = "excel"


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
    ] = SeedFormat.csv,
    workspace: WorkspaceOption = None,
) -> None:
    """Make a workspace: copy out the shipped tables for editing. Existing tables are kept."""
    root = folder or workspace or Path()
    root.mkdir(parents=True, exist_ok=True)
    target = Workspace.at(root)
    own = target.own_seeds()
    # The sources' own results are for reconciliation, and are nothing to edit.
    missing = {
        name: path
        for name, path in project.packaged_seeds().items()
        if name not in own and path.parent.name != "published"
    }
    if seed_format == SeedFormat.excel:
        from rhs.editing.seed_template import new_workbook
        from rhs.intake.inputs import read_inputs

        inputs = read_inputs(target)
        files = {
            p.with_suffix(".xlsx"): new_workbook(inputs[n], inputs) for n, p in missing.items()
        }
    else:
        files = {path: path.read_bytes() for path in missing.values()}
    for path, content in files.items():
        copy = target.root / path.relative_to(project.ROOT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        unfinished = copy.with_name(f".{copy.name}")
        unfinished.write_bytes(content)
        unfinished.replace(copy)
    say(f"Copied {len(missing)} tables to {target.seeds}, and kept {len(own)} that were there.")
    say("Edit the tables in seeds/scenarios. Then, in that workspace: rhs run stockholm")
