"""From a grid, long or wide, to a tidy table."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rhs.errors import Fault
from rhs.intake import numbers
from rhs.intake.coded import Coded
from rhs.intake.grid import Grid
from rhs.intake.registers import export as ex
from rhs.intake.registers import names
from rhs.intake.registers.body import Body, numbers_rows, read_body
from rhs.intake.registers.dimensions import (
    Dimension,
    Figures,
    assemble,
    with_one_to_a_role,
    with_roles,
)
from rhs.intake.registers.export import Export
from rhs.intake.registers.header import Header, Row, find_header
from rhs.intake.registers.headings import across


def from_grid(grid: Grid, decimal: str | None) -> Export:
    header = find_header(grid)
    body = read_body(grid, header)
    _refuse_broken_labels(grid, header, body)
    title, pages = _title_and_pages(header.above, is_workbook=grid.sheet is not None)
    rows, width = len(body.lines), len(body.figures)

    stubs = with_roles(
        [*_stubs(header, body), *(replace(p, column=p.column.spread(rows)) for p in pages)]
    )
    headings = [header.headings(position, body.figures[0]) for position in body.figures]
    headed = across(header.row_names, headings, {stub.role for stub in stubs})
    dimensions = [
        *(replace(d, column=d.column.spread(times=width)) for d in stubs),
        *(replace(d, column=d.column.spread(each=rows)) for d in headed),
    ]
    if body.flags:
        none = Coded.of([""]).spread(rows)
        flags = [body.columns[body.flags[p]] if p in body.flags else none for p in body.figures]
        dimensions.append(Dimension(names.FLAG, Coded.joined(flags)))
    dimensions = with_one_to_a_role(dimensions)

    texts = Coded.joined([body.columns[position] for position in body.figures])
    mark = numbers.decimal_mark(texts.present) or numbers.DECIMAL_MARKS.get(decimal or "")
    is_aligned_or_eurostat = "qx" in header.names or any(header.row_names)
    figures = Figures(
        texts,
        numbers.Spelling(mark, not is_aligned_or_eurostat, 0),
        np.tile(body.lines.astype(np.int32), width),
        Coded.of([" ".join(filter(None, found)) for found in headings]).spread(each=rows),
    )
    export = assemble(
        grid.file, f"{title}\n{body.units and f'Unit: {body.units}'}", dimensions, figures
    )
    export.footnotes, export.notes = body.footnotes, body.notes
    export.broken = {
        grid.columns[position].cell(int(np.searchsorted(grid.lines, line))): fault.message
        for (line, position), fault in grid.broken.items()
    }
    return export


def _refuse_broken_labels(grid: Grid, header: Header, body: Body) -> None:
    """An error among the figures is a fault only if the import takes that figure."""
    faults = [
        fault
        for (line, position), fault in grid.broken.items()
        if line < body.lines[0] or (position not in body.figures and line <= body.lines[-1])
    ]
    for position in body.stubs:
        column, name = body.columns[position], header.names[position]
        if any(map(numbers.ERROR.fullmatch, column.texts)) and not names.is_a(names.REMARK, name):
            message = "The label is a spreadsheet's error. Mend its formula, or type the label."
            lines = body.lines[column.test(numbers.ERROR.fullmatch)][: ex.MOST_FAULTS]
            faults += [Fault(grid.file, int(line), name, message) for line in lines]
    if faults:
        raise ex.refusal(faults)


def _title_and_pages(above: Sequence[Row], is_workbook: bool) -> tuple[str, list[Dimension]]:
    """The title, and the rows in it that fix a dimension for the whole sheet, as Sex | Males does."""
    lines, pages = [], []
    for row in above:
        cells = list(filter(None, row))
        is_pair = is_workbook and len(cells) == 2 and row[0] and not row[0].endswith(":")
        if is_pair and (not row[1] or names.names_labels(row[0]) or row[0].isupper()):
            pages.append(Dimension(cells[0], Coded.of(cells[1:])))
        else:
            lines.append(", ".join(cells).replace(":,", ":"))
    return "\n".join(lines), pages


def _stubs(header: Header, body: Body) -> list[Dimension]:
    found = [Dimension(header.names[position], body.columns[position]) for position in body.stubs]
    if len(found) > 1 and found[1].name:
        first = found[0]
        may_number = not first.name or names.is_a(names.ROW_NUMBER, first.name)
        if may_number and numbers_rows(first.column):
            body.notes.append("The first column only numbers the rows.")
            found = found[1:]
    return found + ([Dimension("section", body.sections)] if body.sections else [])
