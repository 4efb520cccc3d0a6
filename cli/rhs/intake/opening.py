"""Opens a file as text or as a workbook, by what it holds and not by its name."""

from rhs.intake import limits
from rhs.intake.decoding import decode
from rhs.intake.delimited import read_delimited
from rhs.intake.grid import Grid, HeaderScore

ABOUT_SHEET = "About the columns"  # Beside a seed's own sheet, and never a table.


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_grids(
    content: bytes, file: str, score: HeaderScore, sheet: str | None = None
) -> list[Grid]:
    """A text file's one grid, or one for each sheet that is not empty."""
    if is_workbook(content):
        from rhs.intake.workbooks import read_sheets

        grids = read_sheets(content, file, sheet)
    else:
        limits.check_shape(file, content.count(b"\n") or content.count(b"\r"))
        grids = [read_delimited(decode(content, file), file, score)]
    filled = [grid for grid in map(Grid.without_blank_rows, grids) if len(grid)]
    if not (filled := [grid for grid in filled if grid.sheet != ABOUT_SHEET]):
        raise limits.unreadable(file, "The file holds no table. Save or export it again.")
    return filled


def read_grid(
    content: bytes, file: str, score: HeaderScore, sheet: str | None = None
) -> tuple[Grid, list[str]]:
    """The grid with the best header, and a warning of each other sheet that has such a header."""
    grids = read_grids(content, file, score, sheet)
    if len(grids) == 1:
        return grids[0], []
    scores = {str(grid.sheet): max(map(score, grid.head)) for grid in grids}
    best = [grid for grid in grids if scores[str(grid.sheet)] == max(scores.values())]
    if len(best) > 1:
        raise several_sheets(best)
    return best[0], [
        f"{file}: the sheet '{name}' looks like such a table too. Only '{best[0].sheet}' is read."
        for name in scores
        if name != best[0].sheet and scores[name] > 1
    ]


def several_sheets(grids: list[Grid]) -> Exception:
    message = f"Several sheets hold such a table: {', '.join(str(grid.sheet) for grid in grids)}."
    return limits.unreadable(grids[0].file, f"{message} Keep one, or for an import give --sheet.")
