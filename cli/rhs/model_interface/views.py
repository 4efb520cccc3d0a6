"""How a model reads a built scenario, and the tables that it offers of one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from rhs.tabular.query import Query
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words

Views = Mapping[str, Table]  # Those that have rows, by name.
LIFETIME = 110  # The last year of a scenario that follows people for life: the macro oldest_age.


class Scenario(Protocol):
    """A built scenario, as a model's own code reads it."""

    def __getitem__(self, column: str) -> Any:
        """A column of its row in dim_scenario."""

    def words(self, language: str = "en") -> Words: ...

    def read(self, query: Query, year: int | None = None) -> Table: ...

    def view(self, name: str, year: int | None = None) -> Table: ...

    def shown(self, view: "View", year: int | None = None, areas: Sequence[str] = ()) -> Table: ...

    def essential_caveats(self) -> list[str]: ...

    def title(self, words: Words) -> str: ...

    def caveats(self, words: Words) -> list[str]: ...

    def basis(self, words: Words) -> str: ...


@dataclass(frozen=True)
class View:
    """A table that the terminal, the report and the workbook all show."""

    title: str
    query: Query
    notes: Sequence[str] = ()
    in_headline: bool = False
    how_to_get: str = ""
    is_excerpt: bool = False  # The start of another view, for the headline alone.
    has_present_values: bool = False  # It then gets the scenario's discount rates as columns.
    stands_for: Sequence[str] = ()  # It gets the caveats that are essential for these too.
    # Picks, labels or rearranges the rows, where the query cannot.
    arrange: Callable[[Sequence[Row], Scenario], Sequence[Row]] | None = None


@dataclass(frozen=True)
class Breakdown:
    """The dimensions that --by may combine, and the view of any such set."""

    dimensions: Sequence[str]
    view: Callable[[Sequence[str]], View]


@dataclass(frozen=True)
class Burden:
    """What the risk factors cause today, as rhs burden tells it. No areas mean all of them."""

    scenario: str  # The one that it is read from by default.
    breakdown: Breakdown
    sentences: Callable[[Scenario, Sequence[str], Words], Sequence[str]]
