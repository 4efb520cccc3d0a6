"""A seed as delimited text: in the one form that plain dbt reads, or as its file has it."""

import csv
import io
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from rhs.declarations.schema import LINE, Column
from rhs.errors import RhsError
from rhs.intake import numbers
from rhs.intake.cells import NUMERIC
from rhs.intake.decoding import decode, marked_encoding
from rhs.intake.numbers import AMBIGUOUS, write_number
from rhs.intake.seeds import Seed, find_layout, records, seed_grid
from rhs.quoting.formulas import escaped


def cell_text(value: Any, decimal_mark: str = ".") -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if value is None or isinstance(value, str):
        return escaped(value or "")
    return write_number(value).replace(".", decimal_mark)


def seed_text(
    seed: Seed, delimiter: str = ",", decimal_mark: str = ".", line_end: str = "\n"
) -> str:
    frame = seed.frame.drop(columns=LINE)
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator=line_end)
    writer.writerow(frame.columns)
    writer.writerows([cell_text(v, decimal_mark) for v in row.values()] for row in records(frame))
    return text.getvalue()


def text_like(seed: Seed, old: bytes) -> bytes:
    """The table with the separator, decimal mark, line ends and encoding of its old file."""
    grid, _ = seed_grid(old, seed.file, seed.table)
    layout, delimiter = find_layout(grid, seed.table), grid.delimiter or ","
    used = numbers.decimal_mark(
        text
        for name, place in layout.positions.items()
        if seed.table.column(name).data_type in NUMERIC
        for text in grid.cells[layout.rows, place]
    )
    mark = "." if delimiter == "," else used or ("," if delimiter == ";" else ".")
    line_end = "\r\n" if b"\r" in old else "\n"
    text = seed_text(seed, delimiter, mark, line_end)
    if old.removeprefix(b"\xef\xbb\xbf").lstrip(b'"').lower().startswith(b"sep="):
        text = f"sep={delimiter}{line_end}{text}"
    encoding = marked_encoding(old) or "utf-8"
    if encoding == "utf-8" and old.decode(errors="ignore").encode() != old:
        with suppress(UnicodeError, RhsError):
            decode(text.encode("cp1252"), seed.file)  # It must be known again as Windows-1252.
            return text.encode("cp1252")
        encoding = "utf-8-sig"
    # Excel takes a file with no byte-order mark for Windows-1252.
    return text.encode(
        "utf-8-sig" if old.isascii() and b"\0" not in old and delimiter != "," else encoding
    )


def is_clean(seed: Seed, path: Path) -> bool:
    """True when plain dbt would read from the file just what the intake did."""
    try:
        text = path.read_bytes().decode("utf-8-sig")
        header, *rows = csv.reader(io.StringIO(text, newline=""))
    except (ValueError, csv.Error):
        return False
    values = [row for row in records(seed.frame) if row[LINE] not in seed.packaged_lines]
    if (
        path.name != seed.table.path.name
        or text.count("\r") not in (0, text.count("\n"))
        or not set(header) <= set(seed.frame.columns)
        or [len(row) for row in rows] != [len(header)] * len(values)
    ):
        return False
    columns = {column.name: column for column in seed.table.columns}
    return all(
        name not in columns or _reads_as(cell, row_values[name], columns[name])
        for row, row_values in zip(rows, values, strict=True)
        for name, cell in zip(header, row, strict=True)
    )


def _reads_as(cell: str, value: Any, column: Column) -> bool:
    if cell == cell_text(value) or (not cell and value == column.default):
        return True
    is_doubtful = column.kind == "amount" and AMBIGUOUS.fullmatch(cell)
    is_plain = column.data_type == "double" and re.fullmatch(r"-?[0-9]+\.[0-9]+", cell)
    return bool(is_plain and not is_doubtful and float(cell) == value)
