"""Reads an export, in any of the formats, as one tidy table. It chooses nothing."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import pandas as pd
from pandas.api.types import union_categoricals

from rhs.errors import Fault, RhsError
from rhs.intake import limits, opening
from rhs.intake.grid import Grid
from rhs.intake.registers import eurostat, pc_axis, status
from rhs.intake.registers import export as ex
from rhs.intake.registers.cube import MalformedError
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.header import header_score
from rhs.intake.registers.json_tables import read_json
from rhs.intake.registers.layout import from_grid
from rhs.intake.registers.names import FLAG


def read_export(path: Path, decimal: str | None = None, sheet: str | None = None) -> Export:
    export = _in_any_format(path, decimal, sheet)
    status.drop_deleted(export)
    return export


def _in_any_format(path: Path, decimal: str | None, sheet: str | None) -> Export:
    file = str(path)
    content = limits.read_bytes(path, file)
    start = content[:2000].replace(b"\0", b"").decode("ascii", errors="ignore").lstrip()
    is_json = start.startswith("{")
    if not is_json and not pc_axis.START.search(start):
        return _from_sheets(opening.read_grids(content, file, header_score, sheet), decimal)
    try:
        return read_json(content, file, sheet) if is_json else pc_axis.read_pc_axis(content, file)
    except (
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        RecursionError,
        OverflowError,
    ) as error:
        kind = "JSON-stat or PxWeb" if is_json else "PC-Axis"
        cause = f": {error}" if isinstance(error, MalformedError) else ""
        message = f"This is not a whole {kind} file{cause}. Download it again, or export it as CSV."
        raise limits.unreadable(file, message) from None


def _from_sheet(grid: Grid, decimal: str | None) -> Export:
    grid = grid.without_margin()
    if eurostat.is_sdmx(grid):
        return eurostat.from_sdmx(grid, decimal)
    return from_grid(eurostat.with_keys_and_flags_apart(grid), decimal)


def _from_sheets(grids: Sequence[Grid], decimal: str | None) -> Export:
    grids = [block for grid in grids for block in eurostat.blocks(grid)]
    if len(grids) == 1:
        return _from_sheet(grids[0], decimal)
    tables: list[tuple[Grid, Export]] = []
    failures: list[Fault] = []
    for grid in grids:
        try:
            export = _from_sheet(grid, decimal)
        except RhsError as error:
            # A sheet with a header is a table that cannot be read. Others are notes.
            failures += error.faults if grid.broken or _has_header_and_figures(grid) else ()
        else:
            tables += [(grid, export)] if set(export.dimensions) - set(export.extras) else []
    if failures:
        raise RhsError("A sheet cannot be read. Mend it, or choose another with --sheet.", failures)
    if not tables:
        raise limits.unreadable(grids[0].file, "No sheet holds a table by age, sex, area or year.")
    export = _joined(tables) if len(tables) > 1 else tables[0][1]
    read = list(dict.fromkeys(str(grid.sheet) for grid, _ in tables))
    others = [str(grid.sheet) for grid in grids if grid.sheet not in read]
    rest = f" No table was found in: {listed(others)}." if others else ""
    export.notes.insert(0, f"Sheets read: {listed(read)}.{rest}")
    return export


def _has_header_and_figures(grid: Grid) -> bool:
    rows = grid.head
    return max(map(header_score, rows)) > 1 and sum(any(map(str.isdigit, row)) for row in rows) > 1


def _joined(tables: Sequence[tuple[Grid, Export]]) -> Export:
    """Sheets that are pages of one table, as Eurostat's are: each fixes some labels of its own."""
    first = tables[0][1]
    for _, export in tables:
        if FLAG not in export.frame and any(FLAG in other.frame for _, other in tables):
            export.set_label(FLAG, "")
    pages = {
        tuple(
            labels[0] if len(labels := e.labels(name)) == 1 else None
            for name in sorted(set(e.dimensions) - {FLAG})
        )
        for _, e in tables
    }
    if len(pages) < len(tables) or any(
        (set(e.dimensions), e.title) != (set(first.dimensions), first.title) or not e.title
        for _, e in tables
    ):
        raise opening.several_sheets([grid for grid, _ in tables])
    for grid, export in tables:
        places = {name: f"{name} of the sheet '{grid.sheet}'" for name in export.labels(ex.COLUMN)}
        export.relabel(ex.COLUMN, places.get)
    frames = [export.frame for _, export in tables]
    frame = pd.DataFrame(
        {
            name: pd.concat([frame[name] for frame in frames], ignore_index=True)
            if name == ex.LINE
            else union_categoricals([frame[name] for frame in frames])
            for name in first.frame.columns
        }
    )
    for _, export in tables[1:]:
        first.broken |= export.broken
        for name, aliases in export.aliases.items():
            first.aliases.setdefault(name, {}).update(aliases)
    return replace(first, frame=frame)
