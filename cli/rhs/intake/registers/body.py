"""Below a header: which columns hold labels and which figures, and which rows are data."""

import re
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from rhs.intake import labels, limits, numbers, periods
from rhs.intake.coded import Coded, Mask
from rhs.intake.grid import Grid
from rhs.intake.registers import names
from rhs.intake.registers.export import is_missing, listed
from rhs.intake.registers.header import Header
from rhs.intake.registers.headings import heading_parts

FLAG = re.compile(r"[a-z]{0,4}|\*+|\([a-z]+\)")


@dataclass
class Body:
    """The rows of data, and what else stood among them. Columns are known by their position."""

    columns: list[Coded]
    lines: np.ndarray
    stubs: list[int] = field(default_factory=list)
    figures: list[int] = field(default_factory=list)
    flags: dict[int, int] = field(default_factory=dict)  # by the figures that they follow
    sections: Coded | None = None  # the last row above each that held a label and nothing else
    units: str = ""
    footnotes: str = ""
    notes: list[str] = field(default_factory=list)

    def keep(self, rows: slice | Mask) -> None:
        self.columns = [column.rows(rows) for column in self.columns]
        self.lines = self.lines[rows]
        self.sections = self.sections and self.sections.rows(rows)

    def text(self, row: int) -> str:
        return " ".join(filter(None, (column.cell(row) for column in self.columns)))


def read_body(grid: Grid, header: Header) -> Body:
    body = Body(list(grid.columns), grid.lines)
    body.keep(slice(header.first_data_row, None))
    is_number = [_numbers(column) for column in body.columns]
    unheaded = _classify(body, header, is_number)
    if not body.figures:
        raise limits.unreadable(grid.file, "No column holds figures. Export the file again.")
    has_number = np.any([is_number[position] for position in body.figures], axis=0)
    has_number = _trim(body, header, has_number, grid.file)
    for position in unheaded:
        _read_flags(body, position, grid.file)
    _fill_stubs(body, header, has_number, is_workbook=grid.sheet is not None)
    return body


def _numbers(column: Coded) -> Mask:
    shapes = Coded.of(numbers.shapes(column.texts))
    return np.asarray(shapes.test(numbers.is_number)[column.codes])


def _classify(body: Body, header: Header, is_number: list[Mask]) -> list[int]:
    """Sort the columns, each by all its cells. Those with no heading are returned."""
    in_table = np.any(is_number, axis=0)
    unheaded: list[int] = []
    for position, (name, column) in enumerate(zip(header.names, body.columns, strict=True)):
        if not name and not header.is_headed(position):
            (unheaded if any(header.names[:position]) else body.stubs).append(position)
        elif names.names_labels(name) or _holds_labels(name, column, is_number[position], in_table):
            body.stubs.append(position)
        else:
            body.figures.append(position)
    for position in body.figures[:-1]:
        if _numbers_are_labels(body, header.names[position], position, in_table):
            body.figures.remove(position)
            body.stubs = sorted([*body.stubs, position])
    return unheaded


def _numbers_are_labels(body: Body, name: str, position: int, in_table: Mask) -> bool:
    """True for years, or the rows' own numbers, under a heading that is not known."""
    column = body.columns[position].rows(in_table)
    if names.is_a(names.ROW_NUMBER, name):
        return position == 0 and numbers_rows(column)
    if names.names_figures(name) or set(heading_parts(name)) - {names.MEASURE}:
        return False
    if not all(map(periods.read_period, filter(None, column.present))):
        return False
    # 2020 may be a number of people too, so the name or the place must show that it is a year.
    stubs = pd.DataFrame({stub: body.columns[stub].codes[in_table] for stub in body.stubs})
    is_needed = position == body.figures[0] and (stubs.empty or stubs.duplicated().any())
    is_among_labels = position < max(body.stubs, default=0)
    return bool(
        is_needed
        or is_among_labels
        or names.is_a(names.TIME, name)
        or names.is_a(names.COHORT, name)
    )


def numbers_rows(column: Coded) -> bool:
    return len(column.present) == len(column) and all(map(str.isdigit, column.present))


def _holds_labels(name: str, column: Coded, is_number: Mask, in_table: Mask) -> bool:
    others = column.rows(in_table & ~is_number)
    words = [text for text in others.present if not is_missing(text) and text[0] != "#"]
    if not words:
        return False
    says_figures = names.names_figures(name) or set(heading_parts(name)) - {names.MEASURE}
    # Such a column's figures may be mistyped, which is a fault of their own.
    if says_figures and (is_number.any() or any(re.match(r"\d[\d ,.]*[^-\d]", w) for w in words)):
        return not is_number.any() and all(map(labels.read_band, words))
    return int(others.test(set(words).__contains__).sum()) > int(is_number.sum())


def _trim(body: Body, header: Header, has_number: Mask, file: str) -> Mask:
    """Set a row of units and the footnotes apart."""

    def is_described(row: int) -> bool:
        stubs = [body.columns[position].cell(row) for position in body.stubs]
        figures = [body.columns[position].cell(row) for position in body.figures]
        is_stepped = len(stubs) > 1 and bool(stubs[-1]) and not stubs[0] and ":" not in stubs[-1]
        return (
            is_stepped
            or any(text and (is_missing(text) or text[0] == "#") for text in figures)
            or (
                sum(map(bool, stubs + figures)) > 1
                and any(
                    labels.read_band(t) or labels.read_sex(t) or periods.looks_like_period(t)
                    for t in stubs
                    if len(t) > 1 or len(stubs) > 1
                )
            )
        )

    if not has_number.any():
        raise limits.unreadable(file, "The file holds no rows of figures. Export it again.")
    start, end = 0, len(has_number) - int(has_number[::-1].argmax())
    while end < len(has_number) and is_described(end):
        end += 1
    if end < len(has_number):
        rows = range(end, len(has_number))
        body.footnotes = "\n".join(map(body.text, rows[:5000]))
        body.notes.append(f"From line {body.lines[end]} on there are footnotes, and no figures.")
    over_figures = [body.columns[position].cell(0) for position in body.figures]
    if not has_number[0] and any(over_figures) and not is_described(0):
        body.units, start = " ".join(dict.fromkeys(over_figures)), 1
        body.notes.append(f"Line {body.lines[0]} is read as a row of units.")
    body.keep(slice(start, end))
    return has_number[start:end]


def _read_flags(body: Body, position: int, file: str) -> None:
    """A column with no heading must be empty, or hold the flags of the figures before it."""
    column = body.columns[position]
    if column.present == [""]:
        return
    is_flag = column.test(FLAG.fullmatch)
    if position - 1 not in body.figures or not is_flag.all():
        message = "The row has more cells than the header. Quote numbers that hold the separator."
        row = (column.blanks() if is_flag.all() else is_flag).argmin()
        raise limits.unreadable(file, message, int(body.lines[row]))
    body.flags[position - 1] = position


def _fill_stubs(body: Body, header: Header, has_number: Mask, is_workbook: bool) -> None:
    """Let a label that stands only on its first row, or on a row of its own, hold below it."""
    blanks = {position: body.columns[position].blanks() for position in body.stubs}
    if empty := [position for position in body.stubs if blanks[position].all()]:
        body.stubs = [position for position in body.stubs if position not in empty]
        if named := [header.names[position] for position in empty if header.names[position]]:
            body.notes.append(f"These columns are empty: {listed(named)}.")
    if len(body.stubs) != 1 and not any(blanks[p].any() for p in body.stubs):
        return
    bare = ~has_number & np.all([body.columns[p].blanks() for p in body.figures], axis=0)
    first, last = body.stubs[0], body.stubs[-1]
    goes_on = np.append(blanks[first][1:], False)
    is_step = bare & blanks[last] & goes_on
    if first == last:  # A row with no figures is data, unless it is a sex above rows of ages.
        is_sex = body.columns[first].test(
            lambda text: labels.read_sex(text) or labels.is_total(text)
        )
        is_section = bare & is_sex & ~is_sex.all()
    else:
        is_section = bare & ~goes_on & np.all([blanks[p] for p in body.stubs[1:]], axis=0)
    if is_section.any():
        titles = body.columns[first]
        rows = np.maximum.accumulate(np.where(is_section, np.arange(len(titles)), -1))
        body.sections = Coded.of(np.append(titles.cells(), "")[rows])
    leading = np.ones(len(bare), dtype=bool)
    for position in body.stubs:
        name = header.names[position]
        if names.is_a(names.REMARK, name):
            continue
        leading &= blanks[position]
        # A workbook's merged cells are empty below their first row, in any column.
        is_merged = not name or (is_workbook and bool(names.role_of(name)))
        gaps = blanks[position] if is_merged else leading
        body.columns[position] = body.columns[position].filled_down(gaps)
    body.keep(~(is_step | is_section))
