"""The type that describes a model, and the types that a description is made of."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol

from rhs.query import Query
from rhs.tables import Row, Table
from rhs.words import Words

Paragraphs = list[list[str]]  # of sentences
Spec = dict[str, Any]  # A Vega-Lite specification.
Views = Mapping[str, Table]  # Those that have rows, by name.
# The options of a run that any model with draws and discounting uses.
COMMON_OPTIONS = (
    "price_year",
    "cost_discount_rate",
    "health_discount_rate",
    "draws",
    "random_seed",
)


class Scenario(Protocol):
    """A built scenario, as a model's own code reads it."""

    def __getitem__(self, column: str) -> Any:
        """A column of its row in dim_scenario."""

    def read(self, query: Query, year: int | None = None) -> Table: ...

    def view(self, name: str, year: int | None = None) -> Table: ...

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
    # Picks, labels or rearranges the rows, where the query cannot.
    arrange: Callable[[Sequence[Row], Scenario], Sequence[Row]] | None = None


@dataclass(frozen=True)
class Breakdown:
    """The dimensions that --by may combine, and the view of any such set."""

    dimensions: Sequence[str]
    view: Callable[[Sequence[str]], View]


@dataclass(frozen=True)
class Chart:
    spec: Spec
    title: str = ""


@dataclass(frozen=True)
class Section:
    """The wording holds its heading under the key, and its opening text under key_text."""

    key: str
    tables: Sequence[Table]
    charts: Sequence[Chart] = ()
    shows_first_table: bool = False  # Otherwise the tables behind charts are folded away.
    calculator: dict[str, Any] | None = None
    terms: Mapping[str, str] = field(default_factory=dict)  # For its opening text.
    points: Sequence[str] = ()  # A list after that text.


@dataclass(frozen=True)
class KeyFigure:
    label: str
    figure: str
    details: Sequence[str] = ()


@dataclass(frozen=True)
class Account:
    """A sum that a reader can check: a row for each item and last their balance, as they are shown."""

    caption: str
    parties: Sequence[str]
    rows: Mapping[str, Sequence[str]]


@dataclass(frozen=True)
class Verdict:
    """Whether a programme pays, and for whom. Its headline is the largest words of a report."""

    headline: Sequence[str]
    details: Sequence[str]
    account: Account


@dataclass(frozen=True)
class Brief:
    """A report's first page, which stands alone. Its answer is the verdicts, or else the key figures."""

    question: Sequence[str]
    answer: Sequence[str]
    cost: KeyFigure | None  # A verdict has an account in its place.
    how_sure: Sequence[str]
    assumptions: Table | None
    caveats: Sequence[str]


@dataclass(frozen=True)
class CrossSheet:
    """A sheet of the workbook, with each measure by two columns. It totals down, and never across."""

    name: str
    table: Table
    down: str
    across: str
    measures: Sequence[str]


@dataclass(frozen=True, kw_only=True)
class Model:
    """All that shared code knows of a model. Its words lie in wording/, in its package."""

    name: str
    options: Collection[str]  # Those of a run that it uses.
    # With a population, prevalence and targets, which rhs new can change, and a risk lag.
    has_targets: bool = False
    # Its horizon is long, so a new target is reached when those that it replaces were.
    keeps_target_year: bool = False
    published_scenario: str | None = None  # The one that rhs reconcile builds.
    import_commands: Sequence[Callable[..., None]] = ()

    # The first is what an export holds. The first with money gives its currency and price year.
    main_marts: Sequence[str]
    rates_mart: str | None = None  # Holds the discount rates, where the model has some of its own.
    own_data: Sequence[str] = ()  # Input tables that the sources list even with no citation.

    views: Mapping[str, View]  # By the name that --by takes. The first is the default.
    breakdown: Breakdown | None = None
    compared: Sequence[str]  # The views to compare when none is asked for.
    # A mart by risk factor, area and year, and those of its measures to set beside another model's.
    yearly_effects: tuple[str, Sequence[str]] | None = None
    # Rows of name, label and label_sv, for the values of a column that the scenario itself names.
    own_labels: Mapping[str, Query] = field(default_factory=dict)
    outcomes: Collection[str] = ()  # Columns that are no figure and yet a result.
    incidental: Collection[
        str
    ] = ()  # Labels that need not agree when two single rows are compared.

    lead: Callable[[Scenario, Words], Paragraphs]  # The answer, with what matters most first.
    verdicts: Callable[[Scenario, Words], Sequence[Verdict]] | None = None  # If there is a cost.
    own_title: Callable[[Scenario, Words], str] | None = None  # For one with no description.
    brief: Callable[[Scenario, Views, Words], Brief] | None = None
    key_figures: Callable[[Scenario, Views, Words], Sequence[KeyFigure]]
    sections: Callable[[Scenario, Views, Words], Sequence[Section]]
    own_limits: Callable[[Scenario], Sequence[str]] | None = None  # Keys beyond model_limits.
    cross_sheets: Callable[[Scenario, Words], Sequence[CrossSheet]] | None = None


Models = Mapping[str, Model]
