"""Puts the rows into the shipped files, and leaves every other row's bytes as they are."""

import csv
import io
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from rhs.declarations import schema
from rhs.errors import Fault, RhsError
from rhs.intake import limits
from rhs.intake.decoding import decode
from rhs.seed_writing.seed_text import cell_text
from rhs.storage import transaction
from rhs.storage.workspace import Workspace
from rhs.tabular.tables import Row
from scripts.sweden.rows import Tables, owner


def changed_files(checkout: Workspace, tables: Tables) -> dict[Path, bytes]:
    """The new content of each file that would differ."""
    changed = {}
    for name, rows in tables.items():
        path = checkout.seeds / schema.tables()[name].path
        old = limits.read_bytes(path, str(path))
        if (new := with_rows(decode(old, str(path)), rows, str(path)).encode()) != old:
            changed[path] = new
    return changed


def write(checkout: Workspace, files: Mapping[Path, bytes]) -> None:
    with checkout.lock():
        transaction.commit(checkout.root, checkout.private, dict(files))


def with_rows(text: str, rows: Sequence[Row], file: str) -> str:
    """An owner's new rows take the places of its old ones, in order. Any more follow its last."""
    (header, heading), *stored = _records(text)
    if lacking := {n for row in rows for n in row if row[n] is not None} - set(header):
        fault = Fault(file, 1, min(lacking), "The column is missing. Add it, with empty cells.")
        raise RhsError("Nothing was written.", [fault])
    waiting: dict[str, list[str]] = {}
    for row in rows:
        waiting.setdefault(owner(row)[1], []).append(_line([row.get(name) for name in header]))
    column = owner(rows[0])[0]
    names = [dict(zip(header, cells, strict=False)).get(column, "") for cells, _ in stored]
    last = {name: number for number, name in enumerate(names)}
    lines = [heading]
    for number, (name, (_, line)) in enumerate(zip(names, stored, strict=True)):
        if name not in waiting:
            lines.append(line)
        elif number == last[name]:
            lines += waiting.pop(name)
        elif waiting[name]:
            lines.append(waiting[name].pop(0))
    lines += [line for rest in waiting.values() for line in rest]
    return "".join(line if line.endswith("\n") else f"{line}\n" for line in lines[:-1]) + lines[-1]


def _records(text: str) -> Iterator[tuple[list[str], str]]:
    """Each row's cells and its own text, which may span lines."""
    lines, start = io.StringIO(text, newline="").readlines(), 0
    reader = csv.reader(lines)
    for cells in reader:
        yield cells, "".join(lines[start : reader.line_num])
        start = reader.line_num


def _line(values: Sequence[object]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerow(
        np.format_float_positional(value, trim="-")
        if isinstance(value, float)
        else cell_text(value)
        for value in values
    )
    return text.getvalue()
