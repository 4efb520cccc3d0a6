"""Checks a workspace, and rewrites its seeds as plain dbt reads them."""

from collections.abc import Callable
from pathlib import Path

from rhs.checking.faults import check_inputs
from rhs.checking.result import CheckResult, Rewrite
from rhs.inputs.reading import read_inputs
from rhs.quality import outliers
from rhs.releases import pending
from rhs.seed_writing.seed_files import plain_files, write_seeds
from rhs.seed_writing.seed_text import is_clean
from rhs.storage.workspace import Workspace
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import scenario_warnings


def check_workspace(workspace: Workspace, decimal: str | None, docs: Path | None) -> CheckResult:
    """Every fault and warning. With docs, also write the Data Docs there."""
    inputs = read_inputs(workspace, decimal)
    warnings = workspace.unread_files() + [w for seed in inputs.values() for w in seed.warnings]
    warnings += pending.notices(inputs) + pending.left_out(inputs)
    faults = check_inputs(Preview(inputs, Request(), workspace.root), docs and docs.resolve())
    if not faults:
        preview = Preview(inputs, Request(), workspace.root)
        warnings += outliers.incidence_between_sets(inputs) + scenario_warnings(preview)
    return CheckResult(tuple(inputs), tuple(faults), tuple(warnings))


def rewrite_seeds(
    workspace: Workspace, decimal: str | None, on_wait: Callable[[str], None]
) -> Rewrite | None:
    """Rewrite the unclean tables. One with a cell that cannot be read is left for the user."""
    with workspace.lock(on_wait):
        inputs = read_inputs(workspace, decimal)
        unclean = [
            inputs[name]
            for name, path in workspace.own_seeds().items()
            if not inputs[name].faults and not is_clean(inputs[name], path)
        ]
        if not unclean:
            return None
        backup = write_seeds(workspace, inputs, plain_files(workspace, unclean))
    warnings = tuple(warning for seed in unclean for warning in seed.warnings)
    return Rewrite(tuple(seed.file for seed in unclean), backup, warnings)
