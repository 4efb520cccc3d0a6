"""A seed file as someone saved it, read by the columns that its table declares."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from rhs.declarations.schema import LINE, Column, Table
from rhs.errors import Fault, RhsError
from rhs.intake import labels, limits, numbers
from rhs.intake.cells import NUMERIC, read_columns
from rhs.intake.grid import Grid
from rhs.intake.opening import read_grid
from rhs.tabular.tables import Row

NOTE_PREFIX = "note_"
LARGEST_REMEMBERED = 400_000  # bytes
SYNONYMS = {
    "sex": "kön kon gender",
    "age_group": "åldersgrupp ålder age age_band",
    "age": "ålder",
    "area": "region län kommun område county",
    "persons": "antal folkmängd personer population",
    "year": "år",
    "prevalence": "prevalens andel",
    "risk_factor": "riskfaktor",
    "value": "värde",
    "profile_id": "participant_id participant deltagare deltagar_id deltagarnummer deltagarnr "
    "löpnummer löpnr id",
    "arm": "tillfälle mättillfälle mätning visit besök",
    "smoker": "rökare smoking röker rökning",
    "bmi": "body_mass_index",
    "fpg": "glucose glukos fasteglukos fasting_glucose fp_glukos faste_p_glukos fasteplasmaglukos "
    "fasteblodsocker fasting_plasma_glucose",
    "hba1c": "b_hba1c långtidsblodsocker långtidssocker",
    "cholesterol": "kolesterol chol total_cholesterol totalkolesterol totalt_kolesterol p_kolesterol "
    "s_kolesterol",
    "hdl": "hdl_kolesterol hdl_cholesterol p_hdl_kolesterol hdl_c",
    "sbp": "systolic systoliskt systoliskt_blodtryck systoliskt_tryck systolic_blood_pressure "
    "blodtryck_systoliskt systolic_bp sbt blodtryck",
}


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


@dataclass(frozen=True)
class Layout:
    """Where a table stands in its grid."""

    top: int  # The header's row.
    positions: Mapping[str, int]
    notes: Mapping[str, int]  # The user's own columns.
    rows: np.ndarray
    warnings: Sequence[str]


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


def find_layout(grid: Grid, table: Table) -> Layout:
    top = max(range(len(grid.head)), key=lambda n: len(column_positions(grid.head[n], table)))
    positions = column_positions(grid.head[top], table)
    notes = _check_header(grid.head[top], positions, table, grid.file, int(grid.lines[top]))
    return Layout(top, positions, notes, *_data_rows(grid, top, positions, table))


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


def column_positions(header: Sequence[str], table: Table) -> dict[str, int]:
    names = [labels.column_name(cell).replace("_", "") for cell in header]
    positions = {}
    for column in table.columns:
        for spelling in [column.name, *SYNONYMS.get(column.name, "").split()]:
            if spelling.replace("_", "") in names:
                positions[column.name] = names.index(spelling.replace("_", ""))
                break
    return positions


def _check_header(
    header: Sequence[str], positions: Mapping[str, int], table: Table, file: str, line: int
) -> dict[str, int]:
    """Refuse a header that lacks, repeats or misspells a column. Return the user's own columns."""
    absent = [column.name for column in table.columns if column.name not in positions]
    faults, notes = [], {}
    for place, cell in enumerate(header):
        if not cell or place in positions.values():
            continue
        name = labels.column_name(cell)
        close = get_close_matches(name, absent, n=1, cutoff=0.75)
        if name in positions:
            faults.append(Fault(file, line, name, "The column stands twice. Keep one."))
        elif close and not name.startswith(NOTE_PREFIX):
            advice = f"Rename it {close[0]}, or {NOTE_PREFIX}{name} if it is a note of your own."
            faults.append(Fault(file, line, cell, f"The table has no such column. {advice}"))
            absent.remove(close[0])
        else:
            name = NOTE_PREFIX + name.removeprefix(NOTE_PREFIX)
            notes[f"{name}_{place + 1}" if name in notes else name] = place
    needed = ", ".join(column.name for column in table.columns if column.required)
    if not positions:
        faults = [Fault(file, line, None, f"No header row was found. It must name: {needed}.")]
    else:
        faults += [
            Fault(file, line, name, f"The column is missing. The header must name: {needed}.")
            for name in absent
            if table.column(name).required
        ]
    if faults:
        raise RhsError("A file cannot be read.", faults)
    return notes


def _data_rows(
    grid: Grid, top: int, positions: Mapping[str, int], table: Table
) -> tuple[np.ndarray, list[str]]:
    """The rows below the header, without a row of units or the notes and totals at the foot."""
    numeric = [
        place for name, place in positions.items() if table.column(name).data_type in NUMERIC
    ]
    needed = sum(column.required for column in table.columns)
    end, warnings = len(grid), []
    while end > top + 1:
        row = grid.row(end - 1)
        words = [cell for cell in row if cell and not numbers.is_number(cell)]
        is_total = len(words) == 1 and labels.is_total(words[0]) and bool(numeric)
        is_note = (
            bool(words)
            and sum(map(bool, row)) < min(needed, 4 if ":" in words[0] else 3)
            and not any(numbers.is_number(row[place]) for place in numeric)
            and any(mark in words[0] for mark in " :#`")
        )
        if any(row) and not (is_total or is_note):
            break
        end -= 1
        if words:
            kind = "a row of totals" if is_total else "a footnote"
            warnings.append(f"{grid.file}, line {grid.lines[end]}: skipped as {kind}: {words[0]}")
    start = top + 1
    if end > start + 1 and _is_units(grid.row(start), positions, numeric):
        warnings.append(f"{grid.file}, line {grid.lines[start]}: skipped as a row of units.")
        start += 1
    return np.arange(start, end), warnings[::-1]


def _is_units(row: Sequence[str], positions: Mapping[str, int], numeric: Sequence[int]) -> bool:
    """Words over the numbers, and nothing over the names."""
    names = [row[place] for place in positions.values() if place not in numeric]
    return (
        any(row[place] for place in numeric)
        and not any(numbers.is_number(row[place]) for place in numeric)
        and all(name in ("", "-") for name in names)
    )
