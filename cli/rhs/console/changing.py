"""The options of a command that changes the seeds, and how it is carried out."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rhs.console import import_options as io
from rhs.console.options import DecimalOption, DryRunOption, WorkspaceOption
from rhs.console.progress import say, warn
from rhs.storage.workspace import Workspace
from rhs.wording.words import Words

if TYPE_CHECKING:
    from rhs.editing.edit import Edit
    from rhs.editing.session import Session
    from rhs.inputs.reading import Inputs
    from rhs.intake.registers.choices import Choices
    from rhs.intake.registers.export import Export

Importer = Callable[["Export", "Inputs", "Choices"], Sequence["Edit"]]


@dataclass(frozen=True)
class Writing:
    dry_run: DryRunOption = False
    workspace: WorkspaceOption = None

    def session(
        self, models: Sequence[str] = (), decimal: str | None = None, *, is_upgrade: bool = False
    ) -> AbstractContextManager["Session"]:
        """The changes are shown in the words of the models."""
        from rhs.editing.session import open_session
        from rhs.report.terminal import print_tables

        show = partial(print_tables, output="table", words=Words(models=models))
        folder = Workspace.at(self.workspace)
        return open_session(folder, self.dry_run, say, warn, show, decimal, is_upgrade=is_upgrade)


@dataclass(frozen=True)
class Reading:
    decimal: DecimalOption = None
    sheet: io.Sheet = None
    source: io.Citation = None


@dataclass(frozen=True)
class RegisterReading(Reading):
    force: io.Force = False


@dataclass(frozen=True)
class Selection:
    year: io.Year = None
    where: io.Where = None
    sex: io.OneSex = None
    sex_codes: io.Codes = None

    def choices(self) -> "Choices":
        from rhs.intake.registers.choices import Choices

        return Choices(self.year or None, self.where or (), sex=self.sex, sex_codes=self.sex_codes)


@dataclass(frozen=True)
class GroupSelection(Selection):
    """For figures that go into groups by sex and age."""

    age_groups: io.AgeGroups = None
    assume_sexes: io.AssumeSexes = False

    def choices(self) -> "Choices":
        groups = self.age_groups.split(",") if self.age_groups else ()
        return replace(super().choices(), age_groups=groups, assume_sexes=self.assume_sexes)


def carry_out(
    importer: Importer,
    file: Path,
    choices: "Choices",
    reading: RegisterReading,
    writing: Writing,
    models: Sequence[str] = (),
) -> None:
    """Import a register's export, with its dry run, table of changes, checks, source and backup."""
    from rhs.editing.source import Source
    from rhs.importers.closing import close
    from rhs.intake.registers.reading import read_export

    opening = writing.session(models)
    export = read_export(file, reading.decimal, reading.sheet)
    with opening as session:
        edits = importer(export, session.inputs, choices)
        close(export, session.inputs, edits, is_forced=reading.force)
        for note in export.notes:
            say(note)
        for warning in export.warnings:
            warn(warning)
        source = Source.of_file(file, reading.source or export.title.split("\n")[0])
        estimate = edits[-1].estimate
        session.commit(edits, source.of_estimate(estimate) if estimate else source)
