"""The parts of a report that a model supplies."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from rhs.tabular.tables import Row, Table

Paragraphs = list[list[str]]  # of sentences
Spec = dict[str, Any]  # A Vega-Lite specification.
InputRows = Mapping[str, Sequence[Row]]  # By table, with the rows of scenario analyses among them.
IsUsed = Callable[[str, Row, str], bool]  # Of a table, a row and a column.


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
    remarks: Sequence[str]  # What the answer must not be read without.
    answer: Sequence[str]  # Its terms, in smaller words.
    cost: KeyFigure | None  # A verdict has an account in its place.
    how_sure: Sequence[str]
    assumptions: Table | None
    caveats: Sequence[str]
    table: Table | None = None  # The answer's parts.


@dataclass(frozen=True)
class CrossSheet:
    """A sheet of the workbook, with each measure by two columns. It totals down, and never across."""

    name: str
    table: Table
    down: str
    across: str
    measures: Sequence[str]


@dataclass(frozen=True)
class Cell:
    """A formula's value is the marts', which a spreadsheet shows until it recalculates."""

    value: float | str | None
    style: str = "label"  # A kind of column, or one of the workbook's styles.
    formula: str | None = None
    is_input: bool = False


@dataclass(frozen=True)
class LiveSheet:
    """A sheet whose formulas combine the marts' figures. A row that is a text is a paragraph."""

    name: str
    rows: Sequence[Sequence[Cell] | str]
