"""Figures, cells and tables as people read them, in English and Swedish."""

import re
from collections.abc import Sequence
from math import floor, log10
from typing import Any

from rhs.tabular.tables import RATES, Row, Table
from rhs.wording import Wording

DECIMALS = {"count": 0, "cases": 1, "decimal": 2, "precise": 3, "fine": 4, "percent": 1}
MOST_COLUMNS_OF_ONE_ROW = 7
MAGNITUDES = [(1e9, "billions"), (1e6, "millions"), (1, "units")]


def three_digits(value: float) -> float:
    """No input is known better than that. Marts and exports keep every digit."""
    return float(f"{value:.3g}")


def adding_up(sums: Sequence[Sequence[float]]) -> tuple[int, list[list[float]]]:
    """Amounts rounded so that each list of them adds up to its rounded sum, and the decimals for round.

    The largest keeps three digits, and none is rounded away. Where they then do not add up, all get
    one digit more, and the first of a list takes what is left over.
    """
    sizes = [abs(amount) for parts in sums for amount in (*parts, sum(parts)) if round(amount)]
    largest, smallest = (floor(log10(max(1, pick(sizes, default=1)))) for pick in (max, min))
    digits = min(0, max(2 - largest, -smallest))

    def first(parts: Sequence[float]) -> float:
        return round(sum(parts), digits) - sum(round(part, digits) for part in parts[1:])

    if any(first(parts) != round(parts[0], digits) for parts in sums):
        digits = min(0, digits + 1)
    return digits, [[first(parts), *(round(part, digits) for part in parts[1:])] for parts in sums]


class Words(Wording):
    """The wording, with figures and tables written as its language writes them."""

    def is_measure(self, column: str) -> bool:
        return self.kind(column) in {*DECIMALS, "money", "figure", "result", "exact"}

    def is_right_aligned(self, column: str) -> bool:
        return self.is_measure(column) or self.kind(column) == "figures"

    def number(self, value: float, decimals: int = 0) -> str:
        return self._localised(f"{round(value, decimals) + 0:,.{decimals}f}")

    def _localised(self, text: str) -> str:
        if self.language == "sv":
            return text.translate(str.maketrans(",.-", "\xa0,\u2212"))
        return text

    def roughly(self, value: float) -> str:
        """A count for a sentence, to three significant figures. A small one has fewer."""
        size = round(abs(value), 3)
        decimals = 0 if size == 0 or size >= 10 else 1 if size >= 0.1 else 2 if size >= 0.01 else 3
        return self.number(three_digits(value) if size >= 100 else value, decimals)

    def precisely(self, value: float) -> str:
        """Three significant figures, for a count that a reader may divide by."""
        size = floor(log10(abs(value))) if round(value, 6) else 2
        return self.number(three_digits(value), max(0, 2 - size))

    def trimmed(self, value: float) -> str:
        """A number with up to two decimals, or a small one with two digits, and no zeros at their end."""
        decimals = 1 - floor(log10(abs(value))) if 1e-9 < abs(value) < 1 else 2
        return self.number(value, decimals).rstrip("0").rstrip(",.")

    def percent(self, fraction: float) -> str:
        return self.text("percent", number=self.trimmed(100 * fraction))

    def cell(self, column: str, value: Any, measure: str = "") -> str:
        """A value as people read it. The measure is that of its row, where the table has one."""
        kind = self.kind(column)
        if kind == "result":
            kind = "money" if self.kind(measure) == "money" else "figure"
        if value is None:
            return self.if_empty(measure if self.kind(column) == "result" else column)
        if isinstance(value, bool):
            return self.text("yes" if value else "no")
        if kind == "keyword":
            return str(self._values.get(f"{column} {value}", self.keyword(value)))
        if kind == "keywords":
            return re.sub(r"\w+", lambda word: self.keyword(word[0]), value)
        if kind == "model_year":
            return str(self.year(value))
        if kind == "note":
            return self.translated(value)
        if kind == "parameter_name":
            return self.parameter(value)
        if kind == "measure_name":
            return self.column(value)
        if kind == "percent":
            return self.text("percent", number=self.number(100 * value, 1))
        if kind == "exact":
            return self._localised(f"{value:,.10g}")
        if kind == "money":
            return self.number(three_digits(value))
        if kind == "figure":
            return self.number(value, 0 if abs(value) >= 1000 else 2 if abs(value) >= 1 else 3)
        if kind in DECIMALS:
            return self.number(value, DECIMALS[kind])
        return str(value)

    def cell_of(self, row: Row, column: str) -> str:
        return self.cell(column, row[column], row.get("measure", ""))

    def rough_cell(self, row: Row, column: str) -> str:
        """A cell as a sentence would have it: three digits, and money in millions or billions."""
        if row[column] is None or not self.is_measure(column):
            return self.cell_of(row, column)
        if self.kind(column) != "money":
            return self.roughly(row[column])
        number, name = self._scaled(row[column])
        is_kronor = (row["currency"], self.language) == ("SEK", "sv")
        key = f"short_{name}" if is_kronor else name
        return self.text(key, number=number, currency=row["currency"])

    def unit(self, money: Row, rates: Row | None = None) -> str:
        """The currency and price year of some money, and for present values the discount rates."""
        unit = self.text(
            "money_unit" if money["currency"] else "no_money_unit",
            currency=money["currency"],
            year=money.get("price_year"),
        )
        if rates is None:
            return unit
        cost, health = (rates[name] for name in RATES)
        if cost is None or health is None:
            return f"{unit}, {self.text('unknown_rates')}"
        key = "two_rates" if cost != health else "one_rate" if cost else "no_rate"
        return f"{unit}, {self.text(key, cost=self.percent(cost), health=self.percent(health))}"

    def heading(self, table: Table) -> str:
        """A table's title, with its currency, price year and any discount rates."""
        title = self.text(table.title)
        has_no_unit = "currency" in table.columns and table.rows and not table.rows[0]["currency"]
        if table.money_unit or has_no_unit:
            return f"{title} ({self.unit(table.rows[0], table.rates)})"
        return title

    def upright(self, table: Table) -> Table:
        """A table of one wide row is easier to read as a row for each of its columns."""
        if len(table.rows) != 1 or len(table.shown_columns) <= MOST_COLUMNS_OF_ONE_ROW:
            return table
        rows = [
            {"shown_name": self.column(name), "shown_value": self.cell_of(table.rows[0], name)}
            for name in table.shown_columns
        ]
        return Table(self.heading(table), ["shown_name", "shown_value"], rows, table.notes)

    def money(self, amount: float, currency: str | None, digits: int | None = None) -> str:
        """An amount for a sentence: SEK 658 million. It has three digits, or is rounded to those given."""
        number, name = self._scaled(amount, digits)
        return self.text(name, number=number, currency=self.currency(currency)).strip()

    def _scaled(self, amount: float, digits: int | None = None) -> tuple[str, str]:
        rounded = three_digits(amount) if digits is None else round(amount, digits)
        size, name = next((s, n) for s, n in MAGNITUDES if abs(rounded) >= s or s == 1)
        if digits is None:
            decimals = 0 if size == 1 else 3 - len(str(int(abs(rounded / size))))
        else:
            decimals = digits + round(log10(size))
        return self.number(rounded / size, max(0, decimals)), name

    def currency(self, code: str | None) -> str:
        return "kronor" if (code, self.language) == ("SEK", "sv") else code or ""
