"""A seed file as someone saved it, read by the columns that its table declares."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from rhs.declarations.schema import LINE, Column, Table
from rhs.errors import Fault, RhsError
from rhs.intake import labels, limits
from rhs.intake.cells import NUMERIC, read_columns
from rhs.intake.grid import Grid
from rhs.intake.opening import read_grid
from rhs.intake.seed_layout import NOTE_PREFIX, column_positions, find_layout
from rhs.tabular.tables import Row

LARGEST_REMEMBERED = 400_000  # bytes


@dataclass
class Seed:
    """A table's clean rows. Columns named note_... are the user's own, and are only kept."""

    table: Table
    file: str
    frame: pd.DataFrame
    faults: list[Fault] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    is_readable: bool = True
    # Rows that a later release added follow the file's own. These are their lines in the package.
    packaged_lines: Mapping[int, int] = field(default_factory=dict)

    def fault(self, line: int | None, column: str | None, message: str) -> Fault:
        if line is not None and line in self.packaged_lines:
            file = f"seeds/{self.table.path.as_posix()} (packaged)"
            return Fault(file, self.packaged_lines[line], column, message)
        return Fault(self.file, line, column, message)

    @property
    def file_name(self) -> str:
        return self.file.removesuffix(" (packaged)").rpartition("/")[2]


def read_seed(path: Path, file: str, table: Table, decimal: str | None = None) -> Seed:
    """Read one table. Every fault is recorded in the result, and none is raised."""
    try:
        return read_content(limits.read_bytes(path, file), file, table, decimal)
    except RhsError as error:
        return Seed(table, file, typed_frame(table, {}, []), list(error.faults), is_readable=False)


def read_content(content: bytes, file: str, table: Table, decimal: str | None = None) -> Seed:
    """A notebook reads the same tables at every call, so the small ones are parsed only once."""
    if len(content) > LARGEST_REMEMBERED:
        return _parsed(content, file, table, decimal)
    seed = _remembered(content, file, table, decimal)
    return replace(seed, frame=seed.frame.copy(), faults=[*seed.faults], warnings=[*seed.warnings])


def _parsed(content: bytes, file: str, table: Table, decimal: str | None) -> Seed:
    grid, warnings = seed_grid(content, file, table)
    seed = read_table(grid, table, decimal)
    return replace(seed, warnings=warnings + seed.warnings)


_remembered = lru_cache(maxsize=400)(_parsed)


def seed_grid(content: bytes, file: str, table: Table) -> tuple[Grid, list[str]]:
    return read_grid(content, file, lambda row: len(column_positions(row, table)))


def read_table(grid: Grid, table: Table, decimal: str | None) -> Seed:
    if grid.broken:
        raise RhsError("A file cannot be read.", grid.broken.values())
    layout = find_layout(grid, table)
    header, rows = grid.head[layout.top], layout.rows
    own = [
        (Column(name, "string", "", optional=True, is_label=True), place)
        for name, place in layout.notes.items()
    ]
    known = [(table.column(name), place) for name, place in layout.positions.items()]
    values, faults = read_columns(grid, rows, known + own, decimal)
    unused = [
        f"{grid.file}: the column '{header[place]}' is not one of this table's, and is not used."
        for place in layout.notes.values()
        if not labels.column_name(header[place]).startswith("note")
    ]
    nameless = [place for place in range(len(header)) if not header[place]]
    for row in rows[(grid.cells[rows][:, nameless] != "").any(axis=1)]:
        message = (
            "The row has a value in a column with no name. If a number or a text holds the "
            "separator, put it in quotation marks."
        )
        faults.append(Fault(grid.file, int(grid.lines[row]), None, message))
    frame = typed_frame(table, values, grid.lines[rows])
    return Seed(table, grid.file, frame, faults, [*layout.warnings, *unused])


def typed_frame(table: Table, values: Mapping[str, Any], lines: Any) -> pd.DataFrame:
    """A frame with every declared column: numbers as floats, all else as objects."""
    columns: dict[str, Any] = {}
    for column in table.columns:
        cells = values.get(column.name, [column.default] * len(lines))
        kind = float if column.data_type in NUMERIC else object
        columns[column.name] = pd.Series(np.asarray(cells, dtype=kind), dtype=kind)
    for name in values:
        if name.startswith(NOTE_PREFIX):
            columns[name] = pd.Series(np.asarray(values[name], dtype=object), dtype=object)
    return pd.DataFrame(columns | {LINE: np.asarray(lines, dtype=np.int64)})


def records(frame: pd.DataFrame) -> list[Row]:
    """Rows in which every empty cell is None."""
    names = [str(name) for name in frame.columns]
    columns = [
        [None if v is None or v != v or v == "" else v for v in frame[n].tolist()] for n in names
    ]
    return [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]


def frame_of(seed: Seed, rows: Sequence[Row], first_line: int = 2) -> pd.DataFrame:
    """Rows as a frame with the seed's columns."""
    columns = {name: [row.get(name) for row in rows] for name in seed.frame.columns if name != LINE}
    return typed_frame(seed.table, columns, range(first_line, first_line + len(rows)))
