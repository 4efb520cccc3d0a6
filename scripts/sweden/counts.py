"""The agency's counts by year, sex and single age: people, deaths, the ill, and moves."""

from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path

import pandas as pd

from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, PERIOD, SEX
from scripts.sweden import cells
from scripts.sweden.ages import SINGLE_AGES, TOP_AGE, Figures
from scripts.sweden.cells import MEASURE, VALUE

STATES = ("healthy", "cancer", "cvd", "comorb")
ABROAD = "NA"  # Not yet in the country, or not yet born.
PEOPLE, DEATHS = "pop", "dead"


@dataclass(frozen=True)
class Counts:
    export: Export
    rows: pd.DataFrame
    kind: str  # The column that says what is counted.
    first_ages: dict[str, int]
    _totals: dict[tuple[int, frozenset[str]], Figures] = field(default_factory=dict, repr=False)

    def total(self, year: int, kinds: Collection[str]) -> Figures:
        """The sum of these kinds. A cell with no row is 0."""
        if (key := (year, frozenset(kinds))) not in self._totals:
            self._totals[key] = cells.added_up(self._observed(year, kinds), self.first_ages).values
        return self._totals[key]

    def each(self, year: int, kind: str) -> Figures:
        """One kind, which has a row for every sex and age."""
        rows = self._observed(year, [kind])
        return cells.whole(self.export, rows, self.first_ages, f"{kind} in {year}").values

    def projected(self, year: int, kind: str) -> Figures:
        """The same for a year that need not be observed."""
        rows = self.rows[(self.rows[PERIOD] == str(year)) & (self.rows[self.kind] == kind)]
        return cells.whole(self.export, rows, self.first_ages, f"{kind} in {year}").values

    def _observed(self, year: int, kinds: Collection[str]) -> pd.DataFrame:
        advice = "Fetch a release in which that year is observed, or give an earlier --year."
        if str(year) not in self.export.labels(PERIOD):
            raise self.export.error(f"It has no rows for {year}. {advice}", "year")
        rows = self.rows[(self.rows[PERIOD] == str(year)) & self.rows[self.kind].isin(kinds)]
        if (is_fraction := rows[VALUE] % 1 != 0).any():
            raise self.export.row_error(
                self.rows.index == is_fraction.idxmax(),
                lambda row: f"{year} is a projection: its people are not whole numbers. {advice}",
            )
        return rows


def moves(origins: Collection[str], ends: Collection[str]) -> list[str]:
    return [f"{origin}_{end}" for origin, end in product(origins, ends)]


def read_population(path: Path) -> Counts:
    export = cells.read(path, PERIOD, SEX, AGE, MEASURE)
    export.keep(MEASURE, [PEOPLE, DEATHS])
    counts = _counts(export, MEASURE, [PEOPLE, DEATHS])
    if (is_empty := (counts.rows[MEASURE] == PEOPLE) & (counts.rows[VALUE] == 0)).any():
        raise export.row_error(is_empty, lambda row: "No age is empty. Write the published count.")
    return counts


def read_stocks(path: Path) -> Counts:
    return _counts(cells.read(path, PERIOD, SEX, AGE, "stock"), "stock", STATES)


def read_flows(path: Path) -> Counts:
    export = cells.read(path, PERIOD, SEX, AGE, "flow")
    return _counts(export, "flow", moves([*STATES, ABROAD], STATES))


def _counts(export: Export, kind: str, known: Collection[str]) -> Counts:
    unread = [label for label in export.labels(kind) if label not in known]
    export.refuse_labels(kind, unread, f"is not known. Write one of {listed(known, 20)}.")
    first_ages = cells.bands(export)
    if tuple(first_ages.values()) != SINGLE_AGES:
        raise export.error(f"It has bands. Give single ages from 0 to {TOP_AGE}.", AGE)
    return Counts(export, cells.figures(export), kind, first_ages)
