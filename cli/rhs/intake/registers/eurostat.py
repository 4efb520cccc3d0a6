"""The text files of Eurostat and the OECD: SDMX-CSV, and Eurostat's TSV."""

import re
from dataclasses import replace
from itertools import compress, pairwise

import numpy as np
import pandas as pd

from rhs.intake import labels, limits, numbers
from rhs.intake.coded import Coded, Mask
from rhs.intake.grid import Grid
from rhs.intake.registers import names, status
from rhs.intake.registers.dimensions import Dimension, Figures, assemble, with_roles
from rhs.intake.registers.export import Export

KEYS = re.compile(r"[\w,]+\\\w+")
FLAGGED = re.compile(r"(:|[-\d.,]+) ?([a-z]+|@\w+|[a-z]+@\w+)")
DESCRIBE_THE_FILE = ("structure_name", "dataflow", "structure_id")
BOOKKEEPING = ("structure", "action", "series_key", "obs_key", "last_update", *DESCRIBE_THE_FILE)


def with_keys_and_flags_apart(grid: Grid) -> Grid:
    """A TSV as a plain table. Its first column holds every key, and flags follow its figures."""
    top = next((n for n, row in enumerate(grid.head) if KEYS.fullmatch(row[0])), None)
    if top is None or grid.broken:
        return grid
    keys, *values = grid.columns
    count = keys.cell(top).count(",") + 1
    is_data = ~np.all([column.blanks() for column in values], axis=0) & (np.arange(len(grid)) > top)
    if (uneven := is_data & keys.test(lambda text: text.count(",") + 1 != count)).any():
        message = f"The row does not start with {count} codes. Download the file again."
        raise limits.unreadable(grid.file, message, int(grid.lines[uneven.argmax()]))
    parts = np.array(
        [[*text.split(","), *[""] * count][:count] for text in keys.texts], dtype=object
    )
    columns = [Coded.of(part).rows(keys.codes) for part in parts.T]
    for column in values:
        heading = column.cell(top)
        found = {text: FLAGGED.fullmatch(text) for text in column.texts if text != heading}
        split = {
            text: (match[1], match[2][:4].strip("@").lower())
            for text, match in found.items()
            if match
        }
        figures, flags = zip(*(split.get(text, (text, "")) for text in column.texts), strict=True)
        columns += [Coded.of(texts).rows(column.codes) for texts in (figures, flags)]
    return replace(grid, columns=columns)


def is_sdmx(grid: Grid) -> bool:
    return {"obs_value", "time_period"} <= {_code(cell) for cell in grid.row(0)}


def from_sdmx(grid: Grid, decimal: str | None) -> Export:
    """One figure a row. A code's label is in the next column, or follows it after a colon."""
    header = grid.row(0)
    codes = list(map(_code, header))
    deleted = _deleted(grid, codes) if "action" in codes else np.zeros(len(grid), dtype=bool)
    notes = [status.left_out(list(grid.lines[deleted]))] if deleted.any() else []
    grid = grid.rows(np.flatnonzero(~deleted)) if notes else grid
    columns = [column.rows(slice(1, None)) for column in grid.columns]
    if len(grid) < 2:
        rows = "only deleted rows" if notes else "no rows of figures"
        raise limits.unreadable(grid.file, f"The file holds {rows}. Export the whole table again.")
    positions = [n for n, code in enumerate(codes) if code not in BOOKKEEPING]
    # With labels, the header goes on in pairs, as in SEX,Sex and OBS_VALUE,Observation value.
    labelled = {n: n + 1 for n in positions[:-1:2]} if "structure_name" in codes else {}
    value = codes.index("obs_value")
    dimensions = []
    for position in positions:
        if position == value or position in labelled.values() or columns[position].present == [""]:
            continue
        if not header[position]:
            message = "The row has more cells than the header. Download the file again."
            line = grid.lines[1 + columns[position].blanks().argmin()]
            raise limits.unreadable(grid.file, message, int(line))
        dimension = _split_codes(header[position], columns[position])
        words = labelled.get(position)
        if (
            words
            and not columns[words].blanks().any()
            and dimension.column.determines(columns[words])
        ):
            described = Dimension(dimension.name, columns[words], other_names=[header[words]])
            dimension = described.with_codes(dimension)
        dimensions.append(dimension)
    title = [
        ", ".join(columns[codes.index(code)].present) for code in DESCRIBE_THE_FILE if code in codes
    ]
    mark = numbers.decimal_mark(columns[value].present) or numbers.DECIMAL_MARKS.get(decimal or "")
    figures = Figures(
        columns[value],
        numbers.Spelling(mark, grid.delimiter == ";", 0),
        grid.lines[1:],
        Coded.of([header[value]]).spread(len(grid) - 1),
    )
    export = assemble(grid.file, "\n".join(title), with_roles(dimensions), figures)
    if about := [header[n] for n, code in enumerate(codes) if code in BOOKKEEPING]:
        notes.append(f"These columns describe the file, and no figure: {', '.join(about)}.")
    return replace(export, notes=notes)


def _deleted(grid: Grid, codes: list[str]) -> Mask:
    """The rows whose ACTION is to delete, and the earlier rows that they delete.

    An empty dimension in such a row means every label. One that gives attributes and no figure
    deletes only those attributes.
    """
    actions = grid.columns[codes.index("action")]
    deleted = actions.test(lambda text: text.lower() in ("d", "delete"))
    is_known = deleted | actions.test(lambda text: text.lower() in (*names.ACTIONS, "action"))
    if (unknown := ~is_known).any():
        line, action = int(grid.lines[unknown.argmax()]), actions.cell(int(unknown.argmax()))
        message = f"The ACTION '{action}' is not one of I, A, R, M and D. Download the file again."
        raise limits.unreadable(grid.file, message, line)
    if not deleted.any():
        return deleted
    value = codes.index("obs_value")
    others = [n for n, code in enumerate(codes) if n != value and code not in BOOKKEEPING]
    # Attributes follow the figure, unless somebody has moved the columns.
    is_moved = codes.index("time_period") > value
    keys = [n for n in others if n < value or (is_moved and not names.is_a(names.REMARK, codes[n]))]
    blanks = np.array([column.blanks() for column in grid.columns])
    attributes = [n for n in others if n not in keys]
    of_figure = deleted & (~blanks[value] | blanks[attributes].all(axis=0))
    given = np.array([~grid.columns[n].test({"", "~"}.__contains__) for n in keys]).T
    rows = np.arange(len(grid))
    cells = pd.DataFrame({n: grid.columns[n].codes for n in keys})
    for pattern in np.unique(given[of_figure], axis=0):
        deleting = pd.Series(np.where(of_figure & (given == pattern).all(axis=1), rows, 0))
        alike = [cells[n] for n in compress(keys, pattern)] or [pd.Series(0, cells.index)]
        deleted |= (rows > 0) & (rows < deleting.groupby(alike).transform("max").to_numpy())
    return deleted


def _code(heading: str) -> str:
    return labels.column_name(heading.partition(":")[0])


def _split_codes(heading: str, column: Coded) -> Dimension:
    name = heading.partition(":")[0]
    if not all(re.fullmatch(r"[\w.+-]+: ?.+", text) for text in column.present):
        return Dimension(name, column)
    words = column.mapped(lambda text: text.partition(":")[2].strip())
    codes = column.mapped(lambda text: text.partition(":")[0])
    return Dimension(name, words).with_codes(Dimension(name, codes))


def blocks(grid: Grid) -> list[Grid]:
    """The tables of a sheet that has several below each other, as Eurostat's older workbooks do."""
    first = grid.columns[0]
    headers = np.flatnonzero(first.test(re.compile(r"[A-Z_\d]+/[A-Z_\d]+").fullmatch))
    if grid.sheet is None or len(headers) < 2 or first.cell(headers[0]) != first.cell(headers[1]):
        return [grid]
    # Each starts with rows such as SEX | Males, and all share the title above the first of those.
    is_page = first.test(re.compile(r"[A-Z][A-Z_\d]+").fullmatch)
    pages = int(np.append(is_page[: headers[0]][::-1], False).argmin())
    starts = [*(headers - pages), len(grid)]
    return [grid.rows(np.r_[: starts[0], start:end]) for start, end in pairwise(starts)]
