"""Carries out edits: shows them, checks the tables that result, and writes those."""

import hashlib
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

import pandas as pd

from rhs.editing import edit as editing
from rhs.editing.edit import Edit, Estimate
from rhs.editing.seed_files import Files, files_as_they_are, write_seeds
from rhs.editing.seed_text import seed_text
from rhs.errors import RhsError
from rhs.intake.inputs import Inputs, read_inputs
from rhs.intake.releases import pending
from rhs.quality import outliers
from rhs.quality.check import faults_of_reading, refuse
from rhs.quality.rules import faults_between_tables, faults_within_tables, scenario_warnings
from rhs.report.terminal import print_tables
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.workspace import Workspace


@dataclass(frozen=True)
class Source:
    """Where imported rows come from."""

    citation: str
    location: str
    checksum: str
    is_illustrative: bool = False
    variant: str = ""  # Tells an estimate from the same file's own figures.

    @classmethod
    def of_file(cls, path: Path, citation: str) -> "Source":
        with path.open("rb") as file:
            checksum = hashlib.file_digest(file, "sha256").hexdigest()
        return cls(" ".join(citation.split())[:300] or path.name, path.name, checksum)

    @property
    def source_id(self) -> str:
        return f"import_{self.checksum[:12]}{self.variant}"

    def of_estimate(self, estimate: Estimate) -> "Source":
        citation = f"Estimate: {estimate.method}: {self.citation}"
        variant = f"_estimate_{hashlib.sha256(repr(estimate).encode()).hexdigest()[:4]}"
        return replace(
            self, citation=citation, is_illustrative=estimate.is_illustrative, variant=variant
        )

    def edit(self, inputs: Inputs) -> Edit:
        """Its row in sources.csv. A file imported before keeps its date."""
        dates = inputs["sources"].frame.set_index("source_id")["imported_on"]
        imported_on = dates.get(self.source_id) or date.today().isoformat()
        row = vars(self) | {"source_id": self.source_id, "imported_on": imported_on}
        return Edit("sources", pd.DataFrame([row]))


@dataclass(frozen=True)
class Session:
    workspace: Workspace
    inputs: Inputs
    checksum: str  # Of the files, as they were when they were read.
    dry_run: bool
    say: Callable[[str], None]

    def commit(
        self, edits: Sequence[Edit], source: Source | None = None, only_for: str | None = None
    ) -> None:
        """Apply the edits. With only_for, that scenario must also be fit to run."""
        edited, tables, warnings = dict(self.inputs), [], []
        for edit in [*([source.edit(self.inputs)] if source else []), *edits]:
            warnings += editing.left_standing(edit, edited[edit.table])
            seed, changes = editing.apply(
                edit, edited[edit.table], source.source_id if source else None
            )
            edited[edit.table] = seed
            tables += [editing.change_table(seed, changes)] if changes else []
            warnings += outliers.far_from_old(changes) if edit.warns else []
            if edit.table == "incidence":
                only = (edit.rows["parameter_set"].iloc[0], edit.rows["disease"].iloc[0])
                warnings += outliers.incidence_between_sets(edited, only)
        changed = [
            seed
            for name, seed in edited.items()
            if seed is not self.inputs[name] and seed_text(seed) != seed_text(self.inputs[name])
        ]
        preview = Preview(edited, Request((only_for,) if only_for else ()), self.workspace.root)
        faults = faults_within_tables(preview, edited, [seed.table.name for seed in changed])
        if faults or (only_for and (faults := faults_between_tables(preview, edited))):
            raise RhsError("Nothing was written, as the tables would have these faults:", faults)
        warnings += scenario_warnings(preview, edited) if only_for else []
        new_files = files_as_they_are(self.workspace, edited, changed, warnings.append)
        print_tables(tables, "table")
        for warning in warnings:
            self.say(f"Warning: {warning}")
        if changed:
            self.write(new_files)
        else:
            self.say("The seeds already hold these values. Nothing was written.")

    def write(self, files: Files, upgraded: Collection[str] = ()) -> None:
        names = ", ".join(path.name for path, _ in files.values())
        if self.dry_run:
            changes = f" Without it, this changes {names}." if files else ""
            self.say(f"Dry run: nothing was written.{changes}")
            return
        if self.workspace.checksum() != self.checksum:
            raise RhsError("A table was saved meanwhile, so nothing was written. Try again.")
        backup = write_seeds(self.workspace, self.inputs, files, upgraded)
        if files:
            self.say(f"Wrote {names}." + (f" The earlier files are in {backup}." if backup else ""))


@contextmanager
def open_session(
    workspace: Workspace,
    dry_run: bool,
    say: Callable[[str], None],
    decimal: str | None = None,
    *,
    is_upgrade: bool = False,
) -> Iterator[Session]:
    with nullcontext() if dry_run else workspace.lock(say):
        for warning in workspace.unread_files():
            say(f"Warning: {warning}")
        checksum, inputs = workspace.checksum(), read_inputs(workspace, decimal)
        # Writing a table back would lose the cells that could not be read.
        refuse(faults_of_reading(inputs))
        for notice in [] if is_upgrade else pending.notices(inputs):
            say(f"Warning: {notice}")
        yield Session(workspace, inputs, checksum, dry_run, say)
