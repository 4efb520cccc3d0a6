"""Writes a seed's rows into the workbook that it has, and leaves the rest of that as it is."""

import io
import warnings
import zipfile
from collections.abc import Callable
from datetime import date
from typing import Any

from python_calamine import CalamineWorkbook

from rhs.declarations.schema import LINE
from rhs.errors import RhsError
from rhs.intake.grid import Grid
from rhs.intake.seeds import Seed, find_layout, records, seed_grid
from rhs.intake.workbook_survey import survey_sheets

Rows = list[list[Any]]
MOST_XLS_ROWS = 65_536


def workbook_like(seed: Seed, old: bytes, warn: Callable[[str], None]) -> bytes:
    """The old workbook with the new rows. It warns of anything that only the backup will have."""
    grid, _ = seed_grid(old, seed.file, seed.table)
    book, name = CalamineWorkbook.from_filelike(io.BytesIO(old)), str(grid.sheet)
    stored: Rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    rows = _new_rows(seed, grid, stored)
    if not old.startswith(b"PK"):
        warn(f"{seed.file} keeps its values, but an xls file loses its formulas and formats.")
        sheets = {
            n: book.get_sheet_by_name(n).to_python(skip_empty_area=False) for n in book.sheet_names
        }
        return _xls(sheets | {name: rows}, seed.file)
    # Only a spreadsheet can calculate a formula, and one with no value would be a fault.
    if count := getattr(survey_sheets(old).get(name), "formulas", 0):
        warn(f"{seed.file}: {count} formula(s) on the sheet '{name}' are replaced by their values.")
    with zipfile.ZipFile(io.BytesIO(old)) as archive:
        parts = archive.namelist()
    if "content.xml" in parts:
        return _ods(old, name, rows)
    if "xl/workbook.bin" in parts:
        raise RhsError(
            f"{seed.file} is a binary workbook, which cannot be written. Save it as xlsx."
        )
    if any(part.startswith(("xl/charts/", "xl/media/", "xl/drawings/drawing")) for part in parts):
        warn(f"{seed.file}: its charts, pictures and shapes may change or be lost.")
    return _xlsx(old, name, rows, keeps_macros=seed.file.lower().endswith(".xlsm"))


def _new_rows(seed: Seed, grid: Grid, stored: Rows) -> Rows:
    """The whole sheet: its title and header, the table's rows, and its footnotes."""
    layout = find_layout(grid, seed.table)
    places, width = {**layout.positions, **layout.notes}, len(stored[0])
    rows = records(seed.frame.drop(columns=LINE))
    header = int(grid.lines[layout.top]) - 1
    start = int(grid.lines[layout.rows[0]]) - 1 if len(layout.rows) else header + 1
    end = int(grid.lines[layout.rows[-1]]) if len(layout.rows) else start
    above = [list(row) for row in stored[:start]]
    for column in seed.table.columns:
        if column.name not in places and any(row[column.name] != column.default for row in rows):
            places[column.name], width = width, width + 1
            above[header].append(column.name)
    by_place = {place: name for name, place in places.items()}
    table = [[row.get(by_place.get(place, "")) for place in range(width)] for row in rows]
    # A row of totals would be out of date.
    below = [row for row in stored[end:] if all(isinstance(cell, str) for cell in row)]
    return [
        [None if cell == "" else cell for cell in row] + [None] * (width - len(row))
        for row in above + table + below
    ]


def _xlsx(old: bytes, name: str, rows: Rows, keeps_macros: bool) -> bytes:
    import openpyxl
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE

    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(io.BytesIO(old), keep_vba=keeps_macros)
    sheet = book[name]
    last = sheet.max_row
    formats = {
        place: column.number_format
        for column in sheet.column_dimensions.values()
        for place in range(column.min or 1, (column.max or 0) + 1)
    }
    for merged in list(sheet.merged_cells.ranges):
        covered = [(row - 1, column - 1) for row, column in merged.cells][1:]
        if any(r < len(rows) and c < len(rows[r]) and rows[r][c] is not None for r, c in covered):
            sheet.unmerge_cells(str(merged))
    for number, row in enumerate(rows, 1):
        for place, value in enumerate(row, 1):
            cell: Any = sheet.cell(number, place)
            if not cell.has_style and place in formats:
                cell.number_format = formats[place]
            if cell.value != value:
                cell.value = (
                    ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else value
                )
            if isinstance(value, str):
                cell.data_type = "s"  # Else a text that starts with = would be a formula.
    sheet.delete_rows(len(rows) + 1, max(last - len(rows), 0))
    for area in [
        sheet.auto_filter,
        *sheet.tables.values(),
        *(t.autoFilter for t in sheet.tables.values()),
    ]:
        if area and area.ref and area.ref.endswith(str(last)):
            area.ref = area.ref.rstrip("0123456789") + str(max(len(rows), 2))
    content = io.BytesIO()
    book.save(content)
    if book.vba_archive:  # Left open, it prints a traceback when Python ends.
        book.vba_archive.close()
    return content.getvalue()


def _ods(old: bytes, name: str, rows: Rows) -> bytes:
    from odfdo import Cell, Document, Row

    document = Document(io.BytesIO(old))
    sheet = next(table for table in document.body.tables if table.name == name)
    sheet.rstrip(aggressive=True)
    styles = [[cell.style for cell in row.cells] for row in sheet.rows]
    for row in sheet.get_elements("descendant::table:table-row"):
        row.delete()
    for number, values in enumerate(rows):
        own = styles[min(number, len(styles) - 1)]
        row = Row()
        row.extend_cells(
            Cell(value, style=own[place] if place < len(own) else None)
            for place, value in enumerate(values)
        )
        sheet.extend_rows([row])
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def _xls(sheets: dict[str, Rows], file: str) -> bytes:
    import xlwt

    book, dates = xlwt.Workbook(), xlwt.easyxf(num_format_str="YYYY-MM-DD")
    for name, rows in sheets.items():
        if len(rows) > MOST_XLS_ROWS:
            raise RhsError(
                f"{file} cannot hold {len(rows):,} rows. Save it as xlsx. Nothing was written."
            )
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for place, value in enumerate(row):
                if isinstance(value, date):
                    sheet.write(number, place, value, dates)
                elif value not in (None, ""):
                    sheet.write(
                        number, place, value if isinstance(value, int | float) else str(value)
                    )
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
