"""An export as one tidy table of the whole file: a row for each figure, with all its labels."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.errors import Fault, RhsError
from rhs.intake import numbers
from rhs.intake.labels import fold
from rhs.intake.registers.names import AGE, AREA, PERIOD, SEX

TEXT, LINE, COLUMN = "(text)", "(line)", "(column)"
# Tells apart figures that are taken together: an estimate and its limits, deaths and person-years.
PART = "(part)"
TITLE = "title"
MISSING = re.compile(r"\.{1,7}|:|…")
MOST_FAULTS = 500
Reading = TypeVar("Reading")


@dataclass
class Export:
    """Each dimension is a categorical column. Figures stay text until rows have been chosen."""

    file: str
    title: str  # All that stands above the table. It may be all that names the unit or the sex.
    frame: pd.DataFrame
    spelling: numbers.Spelling
    footnotes: str = ""
    comments: str = ""  # The notes of PC-Axis and JSON-stat, which may be about any related table.
    units: dict[str, list[str]] = field(default_factory=dict)  # By label, where it has its own.
    # By dimension and label: its code, its unit, and its name in other languages.
    aliases: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    headings: dict[str, str] = field(default_factory=dict)  # The file's own names for dimensions.
    broken: dict[str, str] = field(default_factory=dict)  # What is wrong, by a cell's text.
    named: dict[str, list[str]] = field(default_factory=dict)  # What the user typed in --where.
    unnamed: dict[str, list[str]] = field(default_factory=dict)  # The labels that it left out.
    accounted: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    doubts: list[Fault] = field(default_factory=list)  # Each refuses the import, unless forced.
    whole: pd.DataFrame = field(default_factory=pd.DataFrame)  # The frame before any choice.
    grand_totals: list[int] = field(default_factory=list)  # Its rows that sum a spreadsheet.
    # The labels that were found in a frame, which is replaced and never changed.
    _labels_of: pd.DataFrame | None = field(default=None, repr=False)
    _labels: dict[str, list[str]] = field(default_factory=dict, repr=False)

    @property
    def dimensions(self) -> list[str]:
        return [name for name in self.frame.columns if name not in (TEXT, LINE, COLUMN)]

    @property
    def extras(self) -> list[str]:
        return [name for name in self.dimensions if name not in (AREA, SEX, AGE, PERIOD, PART)]

    def copy(self) -> "Export":
        """One that can be narrowed in another way, and leaves no account in this one."""
        return replace(
            self,
            named={name: list(typed) for name, typed in self.named.items()},
            unnamed={name: list(left) for name, left in self.unnamed.items()},
            accounted=set(self.accounted),
            notes=[],
            warnings=[],
            doubts=[],
        )

    def labels(self, dimension: str) -> list[str]:
        """The labels that are left in a dimension, in the file's order."""
        if dimension not in self.frame:
            return []
        if self._labels_of is not self.frame:
            self._labels_of, self._labels = self.frame, {}
        if dimension not in self._labels:
            column = self.frame[dimension].cat
            self._labels[dimension] = list(column.categories[column.codes.unique()])
        return list(self._labels[dimension])

    def spellings(self, dimension: str, label: str) -> list[str]:
        return [label, *self.aliases.get(dimension, {}).get(label, [])]

    def says(self, dimension: str, label: str, pattern: re.Pattern[str]) -> bool:
        return any(pattern.fullmatch(fold(text)) for text in self.spellings(dimension, label))

    def read(
        self, dimension: str, reader: Callable[[str], Reading | None]
    ) -> dict[str, Reading | None]:
        """What each label means, by the first of its spellings that the reader knows."""
        return {
            label: next(filter(None, map(reader, self.spellings(dimension, label))), None)
            for label in self.labels(dimension)
        }

    def stated(self) -> list[str]:
        """What the further dimensions say of the figures that are left."""
        return [
            text
            for name in self.extras
            for label in self.labels(name)
            for text in self.spellings(name, label)
        ]

    def keep(self, dimension: str, kept: Iterable[str]) -> None:
        if not (kept := set(kept)).issuperset(self.labels(dimension)):
            column = self.frame[dimension].cat
            self.frame = self.frame[column.categories.isin(kept)[column.codes.to_numpy()]]

    def relabel(self, dimension: str, new: Callable[[str], str | None]) -> None:
        """Give each label a new one. Rows whose label becomes None are dropped."""
        found = {label: new(label) for label in self.labels(dimension)}
        if all(old == label for old, label in found.items()):
            return
        self.keep(dimension, [old for old in found if found[old] is not None])
        column = self.frame[dimension].cat
        codes, names = pd.factorize(np.array([found.get(c) for c in column.categories], object))
        relabelled = pd.Categorical.from_codes(codes[column.codes], pd.Index(names, dtype=object))
        self.frame = self.frame.assign(**{dimension: relabelled})

    def set_label(self, dimension: str, label: str) -> None:
        same = pd.Categorical.from_codes(
            np.zeros(len(self.frame), np.int8), pd.Index([label], dtype=object)
        )
        self.frame = self.frame.assign(**{dimension: same})

    def tells_rows_apart(self, dimension: str) -> bool:
        others = [name for name in self.dimensions if name != dimension]
        repeats = self.frame.duplicated(others).sum() if others else len(self.frame) - 1
        return bool(repeats > self.frame.duplicated(self.dimensions).sum())

    def account(self, dimension: str, done: str, left_out: Sequence[str] = ()) -> None:
        """Say what was done with a dimension, and why."""
        left_out = [*left_out, *self.unnamed.pop(dimension, ())]
        rest = f" Left out: {listed(label or '(empty)' for label in left_out)}." if left_out else ""
        self.accounted.add(dimension)
        self.notes.append(f"{dimension}: {done}.{rest}")

    def close_account(self) -> None:
        """Mention the dimensions that no step needed to choose from."""
        for name in self.dimensions:
            known = list(filter(None, self.labels(name)))
            if name in self.accounted or name == PART or not known:
                continue
            if name in self.named:
                self.account(name, f"{listed(known)} is taken, as you named it")
            elif name == AREA:
                self.account(name, f"{listed(known)} is taken, as the only one")
            else:
                self.account(name, f"nothing to choose. The figures taken have: {listed(known)}")

    def figures(self, *, dash_is_zero: bool = False, is_strict: bool = True) -> NDArray[np.float64]:
        """The rows' numbers, with NaN for one that is missing, or unless strict cannot be read."""
        column = self.frame[TEXT].cat
        values, problems = np.full(len(column.categories), np.nan), {}
        present = column.codes.unique()
        values[present] = numbers.read_simple(column.categories[present].to_numpy(), self.spelling)
        others = present[np.isnan(values[present])]
        for code, text in zip(others, column.categories[others], strict=True):
            try:
                if dash_is_zero and numbers.plain(text) == "-":
                    values[code] = 0
                elif not is_missing(text):
                    values[code] = numbers.read_number(text, self.spelling)
            except numbers.UnreadableError as error:
                problems[text] = self.broken.get(text, str(error))
        if problems and is_strict:
            raise self.row_error(self.frame[TEXT].isin(problems), lambda row: problems[row[TEXT]])
        return np.asarray(values[column.codes])

    def doubt(self, message: str, column: str | None = None, line: int | None = None) -> None:
        self.doubts.append(Fault(self.file, line or None, column, message))

    def error(self, message: str, column: str | None = None) -> RhsError:
        return refusal([Fault(self.file, None, column, message)])

    def row_error(
        self, rows: Any, message: Callable[[dict[Any, Any]], str], column: str | None = None
    ) -> RhsError:
        faults = [
            Fault(self.file, row[LINE] or None, column or row[COLUMN], message(row))
            for row in self.frame[rows].head(MOST_FAULTS).to_dict("records")
        ]
        return refusal(dict.fromkeys(faults))

    def refuse_labels(self, dimension: str, unread: Iterable[str], advice: str) -> None:
        if unread := list(unread):
            raise self.row_error(
                self.frame[dimension].isin(unread) & ~self.frame[dimension].duplicated(),
                lambda row: f"'{row[dimension]}' {advice}",
                dimension,
            )


def is_missing(text: str) -> bool:
    return numbers.plain(text) in numbers.MISSING or bool(MISSING.fullmatch(text))


def refusal(faults: Iterable[Fault]) -> RhsError:
    return RhsError("Nothing was imported.", faults)


def listed(names: Iterable[object], most: int = 12) -> str:
    texts = [str(name) for name in names]
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    separator = "; " if any("," in text for text in texts) else ", "
    return separator.join(texts[:most]) + more
