"""An edit of one table, and how it differs from what the table holds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import pandas as pd

from rhs.declarations.schema import LINE
from rhs.editing.changes import Change
from rhs.inputs.reading import Inputs
from rhs.intake.seeds import Seed, frame_of, records
from rhs.tabular.tables import Row


@dataclass(frozen=True)
class Estimate:
    """How rows were estimated from a file, where they are not its own figures."""

    method: str
    is_illustrative: bool


@dataclass(frozen=True)
class Edit:
    """Rows to write. Each replaces the stored row with the same key."""

    table: str
    rows: pd.DataFrame
    replaces: Mapping[str, str] = field(default_factory=dict)  # Stored rows like this all go.
    measures: Sequence[str] = ()  # The columns to show as old and new.
    old_values: Mapping[str, Sequence[float | None]] = field(default_factory=dict)  # If inherited.
    warns: bool = True  # Whether a new value far from the old one is worth a warning.
    # Stored rows like this stay, with a warning where the edit does not replace them.
    covers: Mapping[str, str] = field(default_factory=dict)
    removes: Sequence[Row] = ()  # Stored rows that go.
    estimate: Estimate | None = None


def apply(edit: Edit, seed: Seed, source_id: str | None) -> tuple[Seed, list[Change]]:
    """The table after the edit, with each row left in its place, and what changed."""

    key = partial(_key, seed)

    def change(row: Row, measure: str, old: Any, new: Any) -> Change:
        return Change({name: row.get(name) for name in seed.table.key}, measure, old, new)

    stored = records(seed.frame.drop(columns=LINE))
    before = {key(row): row for row in stored}
    new_rows, changes = {}, []
    for number, row in enumerate(records(edit.rows)):
        row = {
            c.name: c.default if row.get(c.name) is None else row[c.name]
            for c in seed.table.columns
        }
        if "source_id" in row:
            row["source_id"] = row["source_id"] or source_id
        old = before.get(key(row), {})
        new_rows[key(row)] = old | row
        for name in edit.measures:
            was = edit.old_values[name][number] if name in edit.old_values else old.get(name)
            if was != row[name]:
                changes.append(change(row, name, was, row[name]))

    rows, removed = [], set(map(key, edit.removes))
    for row in stored:
        if key(row) in new_rows:
            rows.append(new_rows.pop(key(row)))
        elif key(row) in removed or (edit.replaces and edit.replaces.items() <= row.items()):
            changes += [change(row, name, row[name], None) for name in edit.measures]
        else:
            rows.append(row)
    rows += new_rows.values()
    return replace(seed, frame=frame_of(seed, rows), packaged_lines={}), changes


def applied(inputs: Inputs, edits: Sequence[Edit]) -> Inputs:
    """The tables as the edits would leave them."""
    trial = dict(inputs)
    for edit in edits:
        trial[edit.table] = apply(edit, trial[edit.table], None)[0]
    return trial


def left_standing(edit: Edit, seed: Seed) -> list[str]:
    """A warning of the stored rows that the edit covers and does not replace."""
    if not edit.covers:
        return []
    new = {_key(seed, row) for row in [*records(edit.rows), *edit.removes]}
    places = [
        ", ".join(
            str(row[name] or f"every {name}") for name in seed.table.key if name not in edit.covers
        )
        for row in records(seed.frame)
        if edit.covers.items() <= row.items() and _key(seed, row) not in new
    ]
    if not places:
        return []
    return [
        f"{len(places)} earlier row(s) of {', '.join(edit.covers.values())} are not in this file and "
        f"keep their old values, such as {places[0]}. If they are out of date, remove them from "
        f"{seed.file_name}."
    ]


def _key(seed: Seed, row: Row) -> tuple[Any, ...]:
    return tuple(row.get(name) for name in seed.table.key)
