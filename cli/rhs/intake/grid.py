"""A text file's table, or a sheet of a workbook, as a grid of text cells."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rhs.errors import Fault
from rhs.intake.coded import Coded, Texts

HEAD_ROWS = 100  # The header must be among these.

# Scores a row as a header: how many of its cells are known column names.
HeaderScore = Callable[[Sequence[str]], int]


@dataclass(frozen=True)
class Grid:
    file: str
    columns: Sequence[Coded]  # with no space around a text
    lines: NDArray[np.int64]  # each row's line in the file
    delimiter: str | None = None
    sheet: str | None = None
    # A workbook's cells that hold an error, or a formula with no value, by line and position.
    broken: Mapping[tuple[int, int], Fault] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.lines)

    @cached_property
    def cells(self) -> Texts:
        """Rows by columns."""
        return np.column_stack([column.cells() for column in self.columns])

    def row(self, index: int) -> list[str]:
        return [column.cell(index) for column in self.columns]

    @cached_property
    def head(self) -> list[list[str]]:
        columns = [column.rows(slice(HEAD_ROWS)).cells() for column in self.columns]
        return [list(row) for row in zip(*columns, strict=True)]

    def rows(self, chosen: NDArray[np.intp]) -> "Grid":
        lines = self.lines[chosen]
        broken = {place: fault for place, fault in self.broken.items() if place[0] in lines}
        return replace(
            self, columns=[c.rows(chosen) for c in self.columns], lines=lines, broken=broken
        )

    def without_margin(self) -> "Grid":
        """Without the empty columns to the left of the table."""
        margin = next(n for n, column in enumerate(self.columns) if not column.blanks().all())
        broken = {(line, place - margin): fault for (line, place), fault in self.broken.items()}
        return replace(self, columns=self.columns[margin:], broken=broken)

    def without_blank_rows(self) -> "Grid":
        blank = np.arange(len(self))
        for number, column in enumerate(self.columns):
            blank = blank[(column.rows(blank) if number else column).blanks()]
        if not len(blank):
            return self
        columns = [Coded(np.delete(column.codes, blank), column.texts) for column in self.columns]
        return replace(self, columns=columns, lines=np.delete(self.lines, blank))
