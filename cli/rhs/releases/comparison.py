"""One table in three versions: the user's, the shipped one that it started from, and today's."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache, partial
from typing import Any

from rhs.declarations import schema
from rhs.declarations.schema import LINE, Column, Table
from rhs.intake import areas, labels
from rhs.intake.seeds import Seed, read_content, records
from rhs.tabular.tables import Row

Key = tuple[Any, ...]
Rows = dict[Key, Row]
# A scenario, set or population: the column that names it, and its name.
Owner = tuple[str, str]


@dataclass(eq=False)
class Comparison:
    seed: Seed  # As its file has it.
    is_own: bool
    base_file: bytes
    shipped_file: bytes
    # Shipped rows that stay out, or corrections that cannot be made, each with the reason.
    left_out: dict[Key, str] = field(default_factory=dict)
    # Added rows that make sense only together with a correction.
    waiting: set[Key] = field(default_factory=set)
    # Added rows of a scenario, set or population that the user deleted.
    orphans: set[Key] = field(default_factory=set)

    @property
    def table(self) -> Table:
        return self.seed.table

    @property
    def is_behind(self) -> bool:
        return self.base_file != self.shipped_file and self.seed.is_readable

    @cached_property
    def base(self) -> Rows:
        return self._read(self.base_file) if self.base_file != self.shipped_file else self.shipped

    @cached_property
    def shipped(self) -> Rows:
        if self.is_own:
            return self._read(self.shipped_file)
        return self._keyed(records(self.seed.frame))

    @cached_property
    def own(self) -> Rows:
        """The user's rows, less those of names that were never shipped, which may be very many."""
        if not self.is_own:
            return {key: row for key, row in self.shipped.items() if key in self.base}
        frame, column = self.seed.frame, self.table.owner
        if column:
            known = self.owners(self.base) | self.owners(self.shipped)
            names = frame[column].dropna().unique()
            frame = frame[frame[column].isin([n for n in names if owner(column, n) in known])]
        return self._keyed(records(frame))

    @cached_property
    def added(self) -> Rows:
        """Rows that have been shipped since, and that the user's file does not have."""
        shipped = self.shipped if self.is_behind else {}
        return {k: row for k, row in shipped.items() if k not in self.base and k not in self.own}

    @property
    def joining(self) -> Rows:
        held = self.left_out.keys() | self.waiting | self.orphans
        return {key: row for key, row in self.added.items() if key not in held}

    @cached_property
    def outdated(self) -> list[Key]:
        """The user's rows that differ from today's, where the release has changed since."""
        return [
            key
            for key, row in (self.own if self.is_behind else {}).items()
            if not self.is_same(self.base.get(key), self.shipped.get(key))
            and not self.is_same(row, self.shipped.get(key))
        ]

    @property
    def corrected(self) -> list[Key]:
        """Outdated rows that the user never changed. The release has other values, or no such row."""
        owners = self.owners(self.shipped) if self.outdated else set()
        return [
            key
            for key in self.outdated
            if key not in self.left_out
            and self.is_same(self.own[key], self.base.get(key))
            and (key in self.shipped or self._may_go(self.own[key], owners))
        ]

    def is_same(self, row: Row | None, other: Row | None) -> bool:
        if row is None or other is None:
            return row is other
        return not self.differences(row, other)

    def differences(self, row: Row, other: Row) -> list[str]:
        return [
            column.name
            for column in self.table.columns
            if row[column.name] != other[column.name]
            and spelling(column, row[column.name]) != spelling(column, other[column.name])
        ]

    def owner_of(self, row: Row) -> Owner | None:
        return owner(self.table.owner, row[self.table.owner]) if self.table.owner else None

    def owners(self, rows: Rows) -> set[Owner | None]:
        return set(map(self.owner_of, rows.values()))

    def _may_go(self, row: Row, shipped_owners: set[Owner | None]) -> bool:
        """A name that is no longer shipped becomes the user's, since their rows may refer to it."""
        if self.table.owner:
            return self.owner_of(row) in shipped_owners
        return not any(
            (column.references or "").startswith(f"{self.table.name}.")
            for table in schema.tables().values()
            for column in table.columns
        )

    def _read(self, content: bytes) -> Rows:
        if not content:  # The table is new.
            return {}
        return self._keyed(records(read_content(content, self.seed.file, self.table).frame))

    def _keyed(self, rows: Iterable[Row]) -> Rows:
        spellings = [(n, cache(partial(spelling, self.table.column(n)))) for n in self.table.key]
        return {tuple([spell(row[name]) for name, spell in spellings]): row for row in rows}

    def lines(self, keys: Iterable[Key]) -> list[int]:
        """Where the rows stand in the packaged file."""
        return [self.shipped[key][LINE] for key in keys]


@dataclass(kw_only=True)
class ComparedSeed(Seed):
    """A table as it runs, with how its file stands to the release."""

    comparison: Comparison


def comparison_of(seed: Seed) -> Comparison | None:
    """None in a clone of this release, whose tables are the shipped ones."""
    return seed.comparison if isinstance(seed, ComparedSeed) else None


@lru_cache(maxsize=10_000)
def owner(column: str, name: str | None) -> Owner:
    return column, labels.fold(name or "")


def spelling(column: Column, value: Any) -> Any:
    """The same for every way of writing a name that the intake takes for one."""
    if not isinstance(value, str):
        return value
    if column.kind == "area":
        return areas.county(value) or areas.area_key(value)
    if column.name in schema.OWNERS:
        return labels.fold(value)
    return labels.column_name(value) if column.kind == "id" or column.references else value
