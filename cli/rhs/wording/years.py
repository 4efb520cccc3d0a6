"""Years as the tables count them, from the base year, and as people type and read them."""

from dataclasses import replace

from rhs.errors import RhsError
from rhs.tabular.tables import Table

CALENDAR = range(1900, 2400)


def from_base_year(year: int, base_year: int | None) -> int:
    """A typed year, which may be a calendar year if there is a base year."""
    if base_year is None or year not in CALENDAR:
        return year
    if year < base_year:
        raise RhsError(f"{year} is before the base year, {base_year}. Give a later year.")
    return year - base_year


def with_calendar_year(table: Table, base_year: int | None) -> Table:
    """For programs, whose columns of years keep their meaning: the row's own year or horizon, dated."""
    name = next((name for name in ("year", "horizon_year") if name in table.columns), None)
    if base_year is None or name is None:
        return table
    rows = [row | {"calendar_year": base_year + row[name]} for row in table.rows]
    return replace(table, columns=[*table.columns, "calendar_year"], rows=rows)
