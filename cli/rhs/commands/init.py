"""rhs init"""

from pathlib import Path
from typing import Annotated, Literal

import typer

from rhs.console.options import WorkspaceOption
from rhs.console.progress import say, warn
from rhs.quoting import shell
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
    archive: Annotated[
        Path | None,
        typer.Option(
            "--from",
            metavar="FILE.zip",
            help="An archive that rhs export wrote. The new workspace holds its scenario alone.",
        ),
    ] = None,
    workspace: WorkspaceOption = None,
) -> None:
    """Make a workspace: copy out the shipped tables for editing. Existing tables are kept."""
    from rhs.inputs.reading import read_inputs
    from rhs.seed_writing.seed_files import shipped_files, write_seeds

    root = folder or workspace or Path()
    if archive:
        from rhs.archives.unpacking import unpack
        from rhs.report.terminal import printable

        manifest, warnings = unpack(archive, root, seed_format == "excel", say)
        for warning in warnings:
            warn(printable(warning))
        options = ", ".join(f"{name} {value}" for name, value in manifest.options.items())
        kept = f" The options of its run are now in its row of scenarios: {options}."
        say(printable(f"Made a workspace for {manifest.scenario} in {root}.{kept * bool(options)}"))
        say(printable(f"Next, in that workspace: rhs run {shell.quoted(manifest.scenario)}"))
        return
    root.mkdir(parents=True, exist_ok=True)
    target = Workspace.at(root)
    with target.lock(say):
        own, inputs = target.own_seeds(), read_inputs(target)
        missing = [s for name, s in inputs.items() if name not in own and not s.table.is_published]
        write_seeds(target, inputs, shipped_files(inputs, missing, seed_format == "excel"))
    say(f"Copied {len(missing)} tables to {target.seeds}, and kept {len(own)} that were there.")
    say("Next, in that workspace: rhs planner, or rhs new NAME --from sweden --area COUNTY")
