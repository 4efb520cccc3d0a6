"""What comparing two scenarios returns."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from rhs.tabular.tables import Table
from rhs.wording.words import Words

if TYPE_CHECKING:
    import pandas as pd

FIGURES = ("measure", "a", "b", "b_minus_a", "relative_difference")


@dataclass(frozen=True)
class CompareResult:
    """Two built scenarios side by side.

    Attributes:
        a: The first scenario's name.
        b: The second scenario's name.
        warnings: Each scenario's caveats and warnings, such as that its results are stale.
        result_tables: The results, as the tables that `rhs compare` prints.
        input_table: The inputs that differ, likewise.
        words: The labels and number formats that it prints them with.
    """

    a: str
    b: str
    warnings: tuple[str, ...]
    result_tables: tuple[Table, ...] = field(repr=False)
    input_table: Table = field(repr=False)
    words: Words = field(repr=False, compare=False)

    @property
    def results(self) -> "pd.DataFrame":
        """A row for each figure: `measure`, `a`, `b`, `b_minus_a` and `relative_difference`.

        `table` says which table a row is of, and the columns after it which row of that. A figure
        that one scenario lacks is empty, and so is the difference. The rows are not to be summed.
        """
        import pandas as pd

        rows = [
            {"table": self.words.heading(table)} | row
            for table in self.result_tables
            for row in table.rows
        ]
        labels = dict.fromkeys(["table", *(name for row in rows for name in row)])
        return pd.DataFrame(rows, columns=[*(n for n in labels if n not in FIGURES), *FIGURES])

    @property
    def inputs(self) -> "pd.DataFrame":
        """A row for each input that differs, with its `input_table`, `input_row` and `input_column`.

        `a_input` and `b_input` hold the values. The options of the two runs count as inputs.
        """
        import pandas as pd

        return pd.DataFrame(list(self.input_table.rows), columns=list(self.input_table.columns))

    @property
    def notes(self) -> tuple[str, ...]:
        """What a reader must know of the results, such as that two methods differ by design."""
        keys = (note for table in self.result_tables for note in table.notes)
        return tuple(map(self.words.text, dict.fromkeys(keys)))
