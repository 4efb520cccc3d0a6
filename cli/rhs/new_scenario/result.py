"""What making a scenario returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from rhs.tabular.tables import Table

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class NewResult:
    """A scenario or a programme that was made, or that a dry run would have made.

    Attributes:
        name: A scenario's name, for `rhs.run`, or a programme's, for `rhs.plan`.
        rows: The rows that it adds to each input table, by the table's name.
        notes: What was kept of the copied scenario, what was dropped, and what was assumed.
        warnings: What is valid and yet worth a look.
        files: The names of the files that were written, or that a dry run would have written.
        backup: The folder that holds the files as they were, if any was replaced.
        is_written: False after a dry run.
        changes: The changed values, as the tables that `rhs new` prints.
    """

    name: str
    rows: Mapping[str, "pd.DataFrame"] = field(repr=False)
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    files: tuple[str, ...]
    backup: Path | None
    is_written: bool
    changes: tuple[Table, ...] = field(repr=False)
