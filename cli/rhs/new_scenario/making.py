"""Makes a scenario in a workspace: copies it, checks that it can run, and writes it."""

from collections.abc import Callable, Sequence

import pandas as pd

from rhs.declarations import schema
from rhs.editing.edit import Edit
from rhs.editing.session import open_session
from rhs.errors import noting
from rhs.intake.seeds import records
from rhs.model_interface.model import Models
from rhs.new_scenario.copying import new_scenario
from rhs.new_scenario.draft import NewScenario
from rhs.new_scenario.result import NewResult
from rhs.storage.workspace import Workspace


def make_scenario(
    workspace: Workspace,
    asked: NewScenario,
    models: Models,
    *,
    dry_run: bool,
    decimal: str | None,
    on_wait: Callable[[str], None],
) -> NewResult:
    notes: list[str] = []
    warnings: list[str] = []
    opening = open_session(workspace, dry_run, on_wait, warnings.append, lambda _: None, decimal)
    with noting(warnings, notes), opening as session:
        edits = new_scenario(session.inputs, asked, models, notes.append, warnings.append)
        rows = _added_rows(edits)
        name = rows["scenarios"]["scenario_id"].item()
        proposal = session.propose(edits, only_for=name)
        warnings += proposal.warnings
        backup = session.save(proposal.files)
    return NewResult(
        name=name,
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
