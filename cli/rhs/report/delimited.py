"""CSV that a spreadsheet opens without running anything in it."""

import csv
from collections.abc import Iterable, Sequence
from typing import Any, TextIO

from rhs.quoting.formulas import escaped


def write_csv(
    file: TextIO, columns: Sequence[str], rows: Iterable[Iterable[Any]], *, swedish: bool = False
) -> None:
    """Write a table. Swedish Excel expects semicolons and decimal commas."""

    def cell(value: Any) -> Any:
        if isinstance(value, str):
            return escaped(value)
        if isinstance(value, float) and swedish:
            return repr(value).replace(".", ",")
        return value

    writer = csv.writer(file, delimiter=";" if swedish else ",", lineterminator="\n")
    writer.writerow(columns)
    writer.writerows(map(cell, row) for row in rows)
