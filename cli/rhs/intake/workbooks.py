"""The sheets of an xlsx, xlsm, xls or ods workbook, as grids."""

import io
import unicodedata
import zipfile
import zlib
from typing import Any
from xml.etree.ElementTree import ParseError

import numpy as np
from python_calamine import CalamineError, CalamineWorkbook

from rhs.errors import Fault
from rhs.intake import limits
from rhs.intake.coded import Coded
from rhs.intake.grid import Grid
from rhs.intake.workbook_survey import NO_VALUE, Survey, cell_name, survey_sheets

# calamine fills the whole rectangle up to the furthest cell. Past this, it must be 1% full.
LARGE_RECTANGLE = 1_000_000
DAMAGED = (
    CalamineError,
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    LookupError,
    ValueError,
    EOFError,
    RuntimeError,
)


def read_sheets(content: bytes, file: str, only: str | None = None) -> list[Grid]:
    try:
        if content.startswith(b"PK"):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                limits.check_bytes(file, sum(part.file_size for part in archive.infolist()))
        surveys = survey_sheets(content)
        # Before calamine opens it, since it reads every sheet of an xls or ods file at once.
        for name, survey in surveys.items():
            _check_extent(file, name, survey)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        if only is not None and only not in book.sheet_names:
            message = f"It has no sheet '{only}'. Its sheets are: {', '.join(book.sheet_names)}."
            raise limits.unreadable(file, message)
        return [
            _grid(file, name, book.get_sheet_by_name(name), surveys.get(name, Survey()))
            for name in book.sheet_names
            if only in (None, name)
        ]
    except BaseException as error:
        # Where calamine's Rust gives up, it raises a type that cannot be imported.
        if not isinstance(error, DAMAGED) and type(error).__name__ != "PanicException":
            raise
        message = "This is no workbook that can be opened. Unzip it, or save it as xlsx or CSV."
        raise limits.unreadable(file, message) from None


def _check_extent(file: str, sheet: str, survey: Survey) -> None:
    rows, columns = survey.lowest[0] + 1, survey.rightmost[1] + 1
    is_sparse = rows * columns > max(LARGE_RECTANGLE, 100 * survey.filled)
    if is_sparse or survey.filled < columns > limits.MOST_COLUMNS:
        stray = survey.lowest if rows > columns else survey.rightmost
        message = (
            f"Cell {cell_name(*stray)} of the sheet '{sheet}' lies far from the table. Delete its "
            "row or column, and save the workbook again."
        )
        raise limits.unreadable(file, message)
    limits.check_shape(file, rows, columns)


def _grid(file: str, name: str, sheet: Any, survey: Survey) -> Grid:
    limits.check_shape(file, sheet.total_height, sheet.total_width)
    rows = sheet.to_python(skip_empty_area=False)
    height = max(len(rows), survey.lowest[0] + 1)
    width = max(len(rows[0]) if rows else 0, survey.rightmost[1] + 1)
    cells = np.full((height, width), "", dtype=object)
    for number, row in enumerate(rows):
        cells[number, : len(row)] = list(map(_cell_text, row))
    broken = {}
    for (row, column), what in survey.broken.items():
        place = f"Cell {cell_name(row, column)} of the sheet '{name}'"
        message = (
            f"{place} is a formula with no stored value. Open the workbook in Excel, and save it."
            if what == NO_VALUE
            else f"{place} holds the error {what}. Mend its formula, or type the value."
        )
        cells[row, column] = f"#{name}!{cell_name(row, column)}"
        broken[row + 1, column] = Fault(file, row + 1, None, message)
    columns = [Coded.of(column) for column in cells.T]
    return Grid(file, columns, np.arange(1, height + 1), sheet=name, broken=broken)


def _cell_text(value: Any) -> str:
    if not isinstance(value, float):
        return (
            unicodedata.normalize("NFC", str(value)).replace("\xa0", " ").replace("\0", "").strip()
        )
    if value.is_integer():
        return str(int(value))
    # The exponent keeps a stored number from being ambiguous, and from settling a typed one.
    return repr(value) if "e" in repr(value) else f"{value!r}e0"
