"""Makes a scenario or a programme in a workspace: drafts it, checks it, and writes it."""

from collections.abc import Callable, Sequence

import pandas as pd

from rhs.declarations import schema
from rhs.editing.edit import Edit
from rhs.editing.session import open_session
from rhs.errors import noting
from rhs.inputs.reading import Inputs
from rhs.intake.seeds import records
from rhs.new_scenario.result import NewResult
from rhs.storage.workspace import Workspace

Say = Callable[[str], None]
# It is given the tables, and where to put its notes and its warnings.
Drafting = Callable[[Inputs, Say, Say], Sequence[Edit]]


def make(
    workspace: Workspace,
    draft: Drafting,
    *,
    dry_run: bool,
    decimal: str | None,
    on_wait: Say,
) -> NewResult:
    notes: list[str] = []
    warnings: list[str] = []
    opening = open_session(workspace, dry_run, on_wait, warnings.append, lambda _: None, decimal)
    with noting(warnings, notes), opening as session:
        edits = draft(session.inputs, notes.append, warnings.append)
        rows = _added_rows(edits)
        scenario = rows["scenarios"]["scenario_id"].item() if "scenarios" in rows else None
        proposal = session.propose(edits, only_for=scenario)
        warnings += proposal.warnings
        backup = session.save(proposal.files)
    return NewResult(
        name=scenario or rows["programmes"]["programme"].item(),
        rows=rows,
        notes=tuple(notes),
        warnings=tuple(warnings),
        files=tuple(path.name for path, _ in proposal.files.values()),
        backup=backup,
        is_written=not dry_run,
        changes=tuple(proposal.changes),
    )


def _added_rows(edits: Sequence[Edit]) -> dict[str, pd.DataFrame]:
    """As the files get them: every declared column, with its default where a cell is empty."""
    rows: dict[str, list[pd.DataFrame]] = {}
    for edit in (edit for edit in edits if len(edit.rows)):
        rows.setdefault(edit.table, []).append(edit.rows)
    frames = {}
    for table, parts in rows.items():
        columns = schema.tables()[table].columns
        defaults = {c.name: c.default for c in columns if c.default is not None}
        frames[table] = pd.DataFrame(
            [
                defaults | {name: value for name, value in row.items() if value is not None}
                for part in parts
                for row in records(part)
            ],
            columns=[column.name for column in columns],
        )
    return frames
