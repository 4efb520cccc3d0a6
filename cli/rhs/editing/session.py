"""Carries out edits: shows them, checks the tables that result, and writes those."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path

from rhs.editing import edit as editing
from rhs.editing.changes import change_table, far_from_old
from rhs.editing.edit import Edit
from rhs.editing.source import Source
from rhs.errors import RhsError, refuse
from rhs.inputs.reading import Inputs, faults_of_reading, read_inputs
from rhs.quality import outliers
from rhs.releases import pending
from rhs.seed_writing.seed_files import Files, files_as_they_are, write_seeds
from rhs.seed_writing.seed_text import seed_text
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Table
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import faults_between_tables, faults_within_tables, scenario_warnings


@dataclass(frozen=True)
class Proposal:
    """Edits that have been checked, and not yet written."""

    changes: Sequence[Table]
    warnings: Sequence[str]
    files: Files


@dataclass(frozen=True)
class Session:
    workspace: Workspace
    inputs: Inputs
    checksum: str  # Of the files, as they were when they were read.
    dry_run: bool
    say: Callable[[str], None]
    warn: Callable[[str], None]
    show: Callable[[Sequence[Table]], None]

    def commit(
        self, edits: Sequence[Edit], source: Source | None = None, only_for: str | None = None
    ) -> None:
        """Check the edits, show them and write them."""
        proposal = self.propose(edits, source, only_for)
        self.show(proposal.changes)
        for warning in proposal.warnings:
            self.warn(warning)
        if proposal.files:
            self.write(proposal.files)
        else:
            self.say("The seeds already hold these values. Nothing was written.")

    def propose(
        self, edits: Sequence[Edit], source: Source | None = None, only_for: str | None = None
    ) -> Proposal:
        """Check the tables that the edits would leave. With only_for, that scenario must be fit to run."""
        edited, tables, warnings = dict(self.inputs), [], []
        for edit in [*([source.edit(self.inputs)] if source else []), *edits]:
            warnings += editing.left_standing(edit, edited[edit.table])
            seed, changes = editing.apply(
                edit, edited[edit.table], source.source_id if source else None
            )
            edited[edit.table] = seed
            tables += [change_table(seed, changes)] if changes else []
            warnings += far_from_old(changes) if edit.warns else []
            if edit.table == "incidence":
                only = (edit.rows["parameter_set"].iloc[0], edit.rows["disease"].iloc[0])
                warnings += outliers.incidence_between_sets(edited, only)
        changed = [
            seed
            for name, seed in edited.items()
            if seed is not self.inputs[name] and seed_text(seed) != seed_text(self.inputs[name])
        ]
        preview = Preview(edited, Request((only_for,) if only_for else ()), self.workspace.root)
        faults = faults_within_tables(preview, [seed.table.name for seed in changed])
        if faults or (only_for and (faults := faults_between_tables(preview))):
            raise RhsError("Nothing was written, as the tables would have these faults:", faults)
        warnings += scenario_warnings(preview) if only_for else []
        new_files = files_as_they_are(self.workspace, edited, changed, warnings.append)
        return Proposal(tables, warnings, new_files)

    def write(self, files: Files, upgraded: Collection[str] = ()) -> None:
        """Save the files, and say so."""
        backup = self.save(files, upgraded)
        if files or self.dry_run:
            self.say(
                what_was_written([path.name for path, _ in files.values()], backup, self.dry_run)
            )

    def save(self, files: Files, upgraded: Collection[str] = ()) -> Path | None:
        """Write the files, unless it is a dry run. Returns the folder of those that they replaced."""
        if self.dry_run:
            return None
        if self.workspace.checksum() != self.checksum:
            raise RhsError("A table was saved meanwhile, so nothing was written. Try again.")
        return write_seeds(self.workspace, self.inputs, files, upgraded)


def what_was_written(names: Sequence[str], backup: Path | None, dry_run: bool) -> str:
    listed = ", ".join(names)
    if dry_run:
        changes = f" Without it, this changes {listed}." if names else ""
        return f"Dry run: nothing was written.{changes}"
    return f"Wrote {listed}." + (f" The earlier files are in {backup}." if backup else "")


@contextmanager
def open_session(
    workspace: Workspace,
    dry_run: bool,
    say: Callable[[str], None],
    warn: Callable[[str], None],
    show: Callable[[Sequence[Table]], None],
    decimal: str | None = None,
    *,
    is_upgrade: bool = False,
) -> Iterator[Session]:
    with nullcontext() if dry_run else workspace.lock(say):
        for warning in workspace.unread_files():
            warn(warning)
        checksum, inputs = workspace.checksum(), read_inputs(workspace, decimal)
        # Writing a table back would lose the cells that could not be read.
        refuse(faults_of_reading(inputs))
        for notice in [] if is_upgrade else pending.notices(inputs):
            warn(notice)
        yield Session(workspace, inputs, checksum, dry_run, say, warn, show)
