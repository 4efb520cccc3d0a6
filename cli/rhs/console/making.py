"""Carries out a command that makes a scenario or a programme."""

from typing import TYPE_CHECKING

from rhs.console.changing import Writing
from rhs.console.progress import say, warn
from rhs.quoting import shell
from rhs.storage.workspace import Workspace

if TYPE_CHECKING:
    from rhs.new_scenario.making import Drafting


def make_and_tell(
    draft: "Drafting", writing: Writing, decimal: str | None, next_step: str = "rhs run {name}"
) -> None:
    from rhs.editing.session import what_was_written
    from rhs.new_scenario.making import make
    from rhs.report.terminal import print_tables

    workspace = Workspace.at(writing.workspace)
    made = make(workspace, draft, dry_run=writing.dry_run, decimal=decimal, on_wait=say)
    for note in made.notes:
        say(note)
    print_tables(made.changes, "table")
    for warning in made.warnings:
        warn(warning)
    say(what_was_written(made.files, made.backup, writing.dry_run))
    if made.is_written:
        folder = f" --workspace {shell.quoted(str(writing.workspace))}" if writing.workspace else ""
        mark = f" --decimal {decimal}" if decimal else ""
        say(f"Next: {next_step.format(name=shell.quoted(made.name))}{folder}{mark}")
