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
    from rhs.checking.faults import check_inputs
    from rhs.inputs.reading import read_inputs
    from rhs.quality import outliers
    from rhs.releases import pending
    from rhs.warehouse.preview import Preview
    from rhs.warehouse.request import Request
    from rhs.warehouse.rules import scenario_warnings

    folder = Workspace.at(workspace)
    if fix:
        _fix(folder, decimal)
    inputs = read_inputs(folder, decimal)
    of_files = folder.unread_files() + [w for seed in inputs.values() for w in seed.warnings]
    for warning in of_files + pending.notices(inputs) + pending.left_out(inputs):
        warn(warning)
    faults = check_inputs(Preview(inputs, Request(), folder.root), docs and docs.resolve())
    if docs:
        say(f"Data Docs are in {docs / 'index.html'}")
    refuse(faults)
    preview = Preview(inputs, Request(), folder.root)
    for warning in outliers.incidence_between_sets(inputs) + scenario_warnings(preview):
        warn(warning)
    print(f"All {len(inputs)} tables pass their checks.")


def _fix(workspace: Workspace, decimal: str | None) -> None:
    """Rewrite the unclean tables. One with a cell that cannot be read is left for the user."""
    from rhs.inputs.reading import read_inputs
    from rhs.seed_writing.seed_files import plain_files, write_seeds
    from rhs.seed_writing.seed_text import is_clean

    with workspace.lock(say):
        inputs = read_inputs(workspace, decimal)
        unclean = [
            inputs[name]
            for name, path in workspace.own_seeds().items()
            if not inputs[name].faults and not is_clean(inputs[name], path)
        ]
        if unclean:
            for warning in (warning for seed in unclean for warning in seed.warnings):
                warn(warning)
            backup = write_seeds(workspace, inputs, plain_files(workspace, unclean))
            say(
                f"Rewrote {', '.join(seed.file for seed in unclean)}. The originals are in {backup}."
            )
