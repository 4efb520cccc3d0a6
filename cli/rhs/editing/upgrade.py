"""Brings a workspace's own tables up to this release."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import replace

from rhs import project
from rhs.declarations.schema import LINE
from rhs.editing.session import Session
from rhs.errors import Fault, RhsError
from rhs.inputs.reading import Inputs
from rhs.inputs.spelling import harmonise
from rhs.intake.seeds import Seed, frame_of, records
from rhs.releases import pending
from rhs.releases.comparison import Comparison, Key
from rhs.seed_writing.seed_files import files_as_they_are
from rhs.seed_writing.seed_text import cell_text
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Row
from rhs.warehouse.preview import Preview
from rhs.warehouse.request import Request
from rhs.warehouse.rules import faults_between_tables, faults_within_tables

MOST_CHANGES_SHOWN = 2000


def upgrade_tables(session: Session, show: Callable[[str], None]) -> None:
    workspace, inputs = session.workspace, session.inputs
    comparisons = pending.comparisons(inputs)
    behind = [c for c in comparisons if c.is_own and c.is_behind]
    seeds = {
        c.table.name: _upgraded(inputs[c.table.name], c)
        for c in behind
        if c.corrected or c.joining or c.waiting
    }
    for line in [*_report(behind), *pending.left_out(inputs)]:
        show(line)
    if any(comparison.corrected for comparison in behind):
        harmonise(inputs | seeds)
        _refuse_new_faults(workspace, inputs, inputs | seeds, list(seeds))
    files = files_as_they_are(workspace, inputs, list(seeds.values()), session.warn)
    session.write(files, upgraded=[comparison.table.name for comparison in behind])
    if not (files and session.dry_run):
        session.say(
            f"The tables are up to date with rhs {project.VERSION}. To see which results are "
            "stale: rhs list"
        )
    absent = [c.table.name for c in comparisons if not (c.is_own or c.table.is_published)]
    if absent and any(comparison.is_own for comparison in comparisons):
        listed = ", ".join(absent) if len(absent) <= 5 else f"{len(absent)} tables"
        session.say(f"Read from the package: {listed}. To get a copy to edit: rhs init")


def _upgraded(seed: Seed, comparison: Comparison) -> Seed:
    """Each corrected row stays in its place, and keeps the user's notes."""
    corrections = {comparison.own[k][LINE]: comparison.shipped.get(k) for k in comparison.corrected}
    rows = [
        row | (corrections.get(row[LINE]) or {})
        for row in records(seed.frame)
        if corrections.get(row[LINE], row)
    ]
    rows += [row for key, row in comparison.added.items() if key in comparison.waiting]
    return replace(seed, frame=frame_of(seed, rows), packaged_lines={})


def _refuse_new_faults(workspace: Workspace, old: Inputs, new: Inputs, names: list[str]) -> None:
    def faults(inputs: Inputs) -> list[Fault]:
        preview = Preview(inputs, Request(), workspace.root)
        return faults_within_tables(preview, names) or faults_between_tables(preview)

    if found := faults(new):
        known = {fault.message for fault in faults(old)}
        if caused := [fault for fault in found if fault.message not in known]:
            raise RhsError(
                "Nothing was written, as the corrections do not fit your own rows. The workspace "
                "runs as it is. Mend these, and upgrade again:",
                caused,
            )


def _report(behind: list[Comparison]) -> list[str]:
    added: list[str] = []
    corrected: list[str] = []
    kept: list[str] = []
    for comparison in behind:
        file, column = comparison.seed.file_name, comparison.table.owner
        rows = [*comparison.joining.values(), *map(comparison.added.get, comparison.waiting)]
        for name, count in Counter(row[column] if row and column else None for row in rows).items():
            added.append(f"  {file}: {pending.counted(count)}{f' of {name}' if name else ''}")
        untouched = set(comparison.corrected)
        for key in comparison.outdated:
            if key in untouched:
                corrected += _changes(comparison, key, "{old} becomes {new}", "the row goes")
            elif key not in comparison.left_out:
                kept += _changes(comparison, key, "{old} here, {new} shipped", "no longer shipped")
    sections = {
        "Corrected, in rows that you have not changed:": corrected,
        "Added:": added,
        "Kept as you have them, though the release has changed them:": kept,
    }
    return [line for title, lines in sections.items() if lines for line in [title, *_cut(lines)]]


def _changes(comparison: Comparison, key: Key, wording: str, if_gone: str) -> Iterable[str]:
    old, new = comparison.own[key], comparison.shipped.get(key)
    name = ", ".join(cell_text(old[c]) for c in comparison.table.key if old[c] is not None)
    place = f"  {comparison.seed.file_name}, line {old[LINE]} ({name})"
    if new is None:
        return [f"{place}: {if_gone}"]
    return [
        place,
        *(
            f"    {column}: {wording.format(old=_shown(old, column), new=_shown(new, column))}"
            for column in comparison.differences(old, new)
        ),
    ]


def _shown(row: Row, column: str) -> str:
    text = cell_text(row[column])
    return f'"{text}"' if " " in text else text or "empty"


def _cut(lines: list[str]) -> list[str]:
    more = len(lines) - MOST_CHANGES_SHOWN
    return lines[:MOST_CHANGES_SHOWN] + ([f"  ... and {more:,} more lines."] if more > 0 else [])
