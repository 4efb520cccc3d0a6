"""Cells to values, by the type and kind of the column they stand in."""

import math
from collections.abc import Iterable

import numpy as np
import pandas as pd

from rhs.declarations.schema import Column
from rhs.errors import Fault
from rhs.intake import labels, numbers
from rhs.intake.coded import Texts
from rhs.intake.grid import Grid
from rhs.intake.numbers import Spelling, UnreadableError
from rhs.quoting.formulas import unescaped

TRUTHS = {
    **dict.fromkeys(["true", "sant", "yes", "ja", "1", "1.0", "x"], True),
    **dict.fromkeys(["false", "falskt", "no", "nej", "0", "0.0"], False),
}
NUMERIC = {"double", "integer"}
LARGEST_INTEGER = 999_999_999
Value = str | float | bool | None


def read_columns(
    grid: Grid,
    rows: np.ndarray,
    positions: Iterable[tuple[Column, int]],
    decimal: str | None,
) -> tuple[dict[str, Texts], list[Fault]]:
    """The values of some rows. A cell that cannot be read is left empty, with a fault."""
    found = {column: pd.factorize(grid.cells[rows, position]) for column, position in positions}
    file_mark = numbers.decimal_mark(
        text
        for column, (_, texts) in found.items()
        if column.data_type in NUMERIC
        for text in texts
    )
    values, faults = {}, []
    for column, (codes, texts) in found.items():
        own_mark = numbers.decimal_mark(texts) if column.data_type in NUMERIC else None
        spelling = Spelling(
            decimal_mark=own_mark or file_mark or numbers.DECIMAL_MARKS.get(decimal or ""),
            doubts_point=grid.delimiter == ";"
            or column.kind == "amount"
            or column.data_type == "integer",
            percent_exponent={"fraction": -2, "percent": 0}.get(column.kind or ""),
        )
        read = np.full(len(texts), None, dtype=object)
        problems = {}
        for code, text in enumerate(texts):
            try:
                value = read_cell(text, column, spelling)
                read[code] = column.default if value is None else value
            except UnreadableError as error:
                problems[code] = str(error)
        values[column.name] = read[codes]
        for row in np.flatnonzero(np.isin(codes, list(problems))) if problems else ():
            line = int(grid.lines[rows[row]])
            faults.append(Fault(grid.file, line, column.name, problems[int(codes[row])]))
    return values, faults


def read_cell(text: str, column: Column, spelling: Spelling) -> Value:
    if not text:
        return None
    if text[0] == "#" and numbers.ERROR.fullmatch(text) and not column.is_label:
        raise UnreadableError(
            f"'{text}' is a spreadsheet's error. Mend its formula, or type the value."
        )
    if column.data_type == "string":
        return _read_text(unescaped(numbers.as_typed(text)), column)
    truth = TRUTHS.get(labels.fold(text).rstrip("."))
    if column.data_type == "boolean":
        if truth is None and numbers.plain(text) not in numbers.MISSING:
            raise UnreadableError(f"'{text}' is neither true nor false.")
        return truth
    if truth is not None and column.values == (0, 1):
        return float(truth)
    value = numbers.read_number(text, spelling)
    if math.isnan(value):
        return None
    if abs(value) > numbers.LARGEST:
        raise UnreadableError(f"'{text}' is too large. No number may be over 1e15: check its unit.")
    if column.data_type == "integer" and not (value.is_integer() and abs(value) <= LARGEST_INTEGER):
        raise UnreadableError(f"'{text}' is not a whole number of at most nine digits.")
    return value


def _read_text(text: str, column: Column) -> str | None:
    if column.kind in {"sex", "age_group"} and column.optional and labels.is_total(text):
        return None
    if column.kind == "sex":
        if text.isdigit():
            raise UnreadableError(
                f"The sex code {text} is ambiguous: 1 is men at Statistics Sweden, and 01 is women "
                "at Folkhälsomyndigheten. Write male or female."
            )
        return labels.read_sex(text) or text
    if column.kind == "age_group":
        return str(labels.read_band(text) or text)
    if column.kind == "currency":
        code = labels.fold(text).rstrip(".").upper()
        if not (len(code) == 3 and code.isalpha()) and code != "KR":
            raise UnreadableError(f"'{text}' is not a currency. Write its code, such as SEK.")
        return "SEK" if code == "KR" else code
    if column.kind == "area":
        return " ".join(text.split())
    if text == ".." and not column.required:
        return None
    keyword = labels.column_name(text)
    return keyword if keyword in column.values or column.needs_no_row(keyword) else text
