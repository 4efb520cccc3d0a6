"""Where a seed stands in its grid: its header, its columns and its rows of data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

import numpy as np

from rhs.declarations.schema import Table
from rhs.errors import Fault, RhsError
from rhs.intake import labels, numbers
from rhs.intake.cells import NUMERIC
from rhs.intake.grid import Grid

NOTE_PREFIX = "note_"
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


@dataclass(frozen=True)
class Layout:
    """Where a table stands in its grid."""

    top: int  # The header's row.
    positions: Mapping[str, int]
    notes: Mapping[str, int]  # The user's own columns.
    rows: np.ndarray
    warnings: Sequence[str]


def find_layout(grid: Grid, table: Table) -> Layout:
    top = max(range(len(grid.head)), key=lambda n: len(column_positions(grid.head[n], table)))
    positions = column_positions(grid.head[top], table)
    notes = _check_header(grid.head[top], positions, table, grid.file, int(grid.lines[top]))
    return Layout(top, positions, notes, *_data_rows(grid, top, positions, table))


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
