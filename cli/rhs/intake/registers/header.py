"""Finds the header of a table in a grid, and what its cells say."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from rhs.intake import labels, limits, numbers, periods
from rhs.intake.grid import HEAD_ROWS, Grid
from rhs.intake.registers import names
from rhs.intake.registers.names import role_of

Row = Sequence[str]
EUROSTAT_NAME = re.compile(r"time|.*\((labels|codes)\)", re.IGNORECASE)


@dataclass(frozen=True)
class Header:
    above: Sequence[Row]
    names: Row  # of each column
    rows: Sequence[Row]  # that head the columns of figures, from the top
    row_names: Row  # the dimension that each of those rows holds, where the file says
    first_data_row: int

    def headings(self, position: int, first: int) -> list[str]:
        """A column's heading in each row. Above the last row, a heading spans to the next one."""
        spanning = [
            next(filter(None, row[first : position + 1][::-1]), "") for row in self.rows[:-1]
        ]
        found = [*spanning, self.rows[-1][position]]
        # A word such as Ålder over the ages names them, and is no label.
        return ["" if role_of(cell) and len(found) > 1 else cell for cell in found]

    def is_headed(self, position: int) -> bool:
        return any(row[position] for row in self.rows)


def header_score(row: Row) -> int:
    # Eurostat's TSV has all its dimensions in the first cell, as in unit,sex,geo\time.
    cells = [*re.split(r"[,\\]", row[0]), *row[1:]] if row and "\\" in row[0] else row
    return sum(bool(role_of(c) or names.FIGURES.fullmatch(labels.column_name(c))) for c in cells)


def find_header(grid: Grid) -> Header:
    head = grid.head
    if eurostat := _eurostat_header(head):
        return eurostat
    anchor = top = last = _anchor(head, grid.file)
    while top > 0 and not head[top - 1][0]:
        top -= 1
    while last + 1 < len(head) and _is_lower_heading(head[anchor], head[last + 1]):
        last += 1
    rows, row_names = [list(row) for row in head[top : last + 1]], [""] * (last + 1 - top)
    own = []
    for position, cell in enumerate(head[anchor]):
        lowest = next(filter(None, (row[position] for row in rows[::-1])), "")
        stub, across = _stub_and_headings(cell)
        row_names[anchor - top] = row_names[anchor - top] or across
        own.append(stub if stub and not (role_of(stub) and _is_label(lowest)) else lowest)
    return Header(head[:top], own, rows, row_names, last + 1)


def _eurostat_header(head: Sequence[Row]) -> Header | None:
    """In its workbooks each row of headings starts with its name, and a last row names the stubs."""
    for last, row in enumerate(head):
        stubs = sum(map(bool, row))
        if all(map(EUROSTAT_NAME.fullmatch, row[:stubs])):
            top = last
            while top and EUROSTAT_NAME.fullmatch(head[top - 1][stubs - 1]):
                top -= 1
            if rows := head[top:last]:
                own = [*row[:stubs], *rows[-1][stubs:]]
                return Header(head[:top], own, rows, [r[stubs - 1] for r in rows], last + 1)
    return None


def _anchor(head: Sequence[Row], file: str) -> int:
    """The row that names the columns of labels, or else the first row of headings."""
    table = [row for row in head if sum(map(bool, row)) > 1]
    widths = Counter(map(_width, [row for row in table if _has_figure(row)] or table))
    if not widths:
        raise limits.unreadable(file, "The file holds no rows of figures. Export it again.")
    width = widths.most_common(1)[0][0]
    wide = [n for n, row in enumerate(head) if _width(row) >= width and sum(map(bool, row)) > 1]
    named: dict[int, tuple[int, ...]] = {}
    for number, row in enumerate(head):
        roles = len(set(filter(None, (role_of(_stub_and_headings(cell)[0]) for cell in row))))
        if named and not roles and _has_figure(row):
            break
        # A header is short if its last heading spans columns, or if flags follow the last figures.
        is_short = _width(row) == width - 1 or not all(r[0] for r in head[number:][:2])
        names_stubs = roles and (number in wide or (row[0] and _width(row) > 1 and is_short))
        # A row of data may hold a word such as Rate, and figures that look like years.
        may_be_header = number == wide[0] or not any(map(numbers.is_number, row))
        is_first = may_be_header and all(r[0] for r in head[: number + 1]) and not _has_figure(row)
        if names_stubs or (number in wide and is_first and header_score(row)):
            named[number] = (
                roles,
                bool(row[0]),
                number in wide,
                not _has_figure(row),
                header_score(row),
            )
    if named:
        return max(reversed(named), key=named.__getitem__)
    # PxWeb leaves the columns of labels unnamed.
    stubless = next((n for n, row in enumerate(head) if not row[0]), len(head))
    if wide and stubless <= wide[0]:
        return stubless
    if wide and not _has_figure(head[wide[0]]):
        return wide[0]
    raise limits.unreadable(
        file,
        f"No header was found in the first {HEAD_ROWS} rows. Name the columns, such as region, age, "
        "sex and year.",
    )


def _is_lower_heading(anchor: Row, row: Row) -> bool:
    """True for a row that is empty under the stubs, as no row of data can be."""
    roles = [position for position, cell in enumerate(anchor) if role_of(cell)]
    first = next(position for position, cell in enumerate(anchor) if cell)
    if len({cell for cell in anchor if cell}) > 1 and roles:
        return not any(row[: roles[0] + 1])
    return not any(row[: first or 1])


def _stub_and_headings(cell: str) -> tuple[str, str]:
    """A corner cell such as GEO/TIME names the stub, and then the headings."""
    stub, *across = re.split(r" ?[\\/] ?", cell, maxsplit=1)
    return (stub, across[0]) if across and ("\\" in cell or role_of(stub)) else (cell, "")


def _is_label(text: str) -> bool:
    return bool(
        labels.read_band(text)
        or labels.read_sex(text)
        or periods.looks_like_period(text)
        or labels.is_total(text)
    )


def _width(row: Row) -> int:
    return max((position + 1 for position, cell in enumerate(row) if cell), default=0)


def _has_figure(row: Row) -> bool:
    return any(c == ".." or (numbers.is_number(c) and not periods.read_period(c)) for c in row)
