"""A table of results, before it is printed, drawn or exported."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

Row = dict[str, Any]
# Columns that say what a figure is. A table for people states them once, in its heading.
MONEY_UNIT = ("currency", "price_year")
RATES = ("cost_discount_rate", "health_discount_rate")


@dataclass(frozen=True)
class Table:
    title: str  # a key of the wording's texts, or the text itself
    columns: Sequence[str]
    rows: Sequence[Row]
    notes: Sequence[str] = field(default_factory=tuple)
    always_shown: Sequence[str] = ()  # Columns in which it says something that there is no value.

    def where(self, **values: object) -> "Table":
        """The rows that have these values."""
        return replace(self, rows=[row for row in self.rows if values.items() <= row.items()])

    @property
    def money_unit(self) -> tuple[str, int] | None:
        """The currency and price year, when all rows share them."""
        units = {(row.get("currency"), row.get("price_year")) for row in self.rows}
        currency, price_year = units.pop() if len(units) == 1 else (None, None)
        return (currency, price_year) if currency and price_year else None

    @property
    def rates(self) -> Row | None:
        """The discount rates of a table of present values, when all rows share them."""
        if not set(RATES) <= set(self.columns):
            return None
        pairs = {tuple(row[name] for name in RATES) for row in self.rows}
        return dict(zip(RATES, pairs.pop(), strict=True)) if len(pairs) == 1 else None

    def with_columns(self, values: Row) -> "Table":
        """The table with the same further values in every row."""
        rows = [row | values for row in self.rows]
        return replace(self, columns=[*self.columns, *values], rows=rows)

    @property
    def shown_columns(self) -> list[str]:
        """The columns for people: none that the heading states, and none that is empty throughout."""
        hidden = [*(MONEY_UNIT if self.money_unit else ()), *(self.rates or ())]
        return [
            name
            for name in self.columns
            if name not in hidden
            and (
                not self.rows
                or name in self.always_shown
                or any(row[name] is not None for row in self.rows)
            )
        ]


def in_language(column: str, language: str) -> str:
    """The name of the column that holds a mart's text in that language."""
    return f"{column}_sv" if language == "sv" else column
