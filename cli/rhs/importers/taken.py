"""The figures that an import took, set beside the others that the file has for the same cells."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from rhs.intake.coded import Mask
from rhs.intake.registers import units
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, AREA, PERIOD, SEX


@dataclass(frozen=True)
class CrossTable:
    """A row for each cell that was taken, and a column for each label of one dimension."""

    figures: pd.DataFrame
    rows: pd.DataFrame  # Each figure's row in the file's frame, or -1.
    multiplier: float

    @cached_property
    def step(self) -> float:
        """The largest unit that all the figures may have been rounded to."""
        found = self.figures.to_numpy()
        found = found[found > 0]
        steps = (step for power in range(6, -7, -1) for step in (5 * 10.0**power, 10.0**power))
        return next((s for s in steps if np.allclose(found, np.round(found / s) * s, 1e-9, 0)), 0)

    def sum(self, labels: Sequence[str]) -> pd.Series:
        return self.figures[list(labels)].sum(axis=1)


@dataclass(frozen=True)
class Taken:
    export: Export  # Narrowed to what is imported.
    are_counts: bool

    @cached_property
    def file(self) -> Export:
        return replace(self.export.copy(), frame=self.export.whole)

    @cached_property
    def rows(self) -> pd.DataFrame:
        """With the labels that they have in the file."""
        return self.file.frame.loc[self.export.frame.index[self.export.frame.index >= 0]]

    @cached_property
    def keys(self) -> list[str]:
        """The dimensions that tell figures apart. The others follow from them, or are remarks."""
        chosen = {AREA, SEX, AGE, PERIOD, *self.export.accounted, *self.export.named}
        return [name for name in self.file.dimensions if name in chosen]

    @cached_property
    def _narrowed(self) -> Export:
        return replace(self.file.copy(), frame=self.rows)

    def labels(self, dimension: str) -> set[str]:
        return set(self._narrowed.labels(dimension))

    @cached_property
    def _has_label(self) -> dict[str, Mask]:
        """By dimension, the file's rows with a label that was taken."""
        columns = {name: self.file.frame[name].cat for name in self.keys}
        return {
            name: column.categories.isin(self.labels(name))[column.codes.to_numpy()]
            for name, column in columns.items()
        }

    def figures_of(self, rows: pd.DataFrame) -> pd.Series:
        """Some of the file's figures. One that cannot be read is no fault, as it is not imported."""
        some = replace(self.file.copy(), frame=rows)
        figures = some.figures(dash_is_zero=self.are_counts, is_strict=False)
        return pd.Series(figures * units.multipliers(some, are_counts=self.are_counts), rows.index)

    def across(self, dimension: str) -> CrossTable:
        others = [name for name in self.keys if name != dimension]
        is_related = np.ones(len(self.file.frame), dtype=bool)
        for name in others:
            is_related &= self._has_label[name]
        related = replace(self.file.copy(), frame=self.file.frame[is_related])
        frame, labels = related.frame, related.frame[dimension].cat
        cells = frame.groupby(others or np.zeros(len(frame)), observed=True).ngroup().to_numpy()
        shape, places = (cells.max() + 1, len(labels.categories)), (cells, labels.codes.to_numpy())
        figures, rows = np.full(shape, np.nan), np.full(shape, -1)
        figures[places], rows[places] = self.figures_of(frame), frame.index
        return CrossTable(
            pd.DataFrame(figures, columns=labels.categories),
            pd.DataFrame(rows, columns=labels.categories),
            float(np.max(units.multipliers(related, are_counts=self.are_counts))),
        )

    def name_of(self, row: int) -> str:
        """A figure's labels, without those that the whole file shares."""
        shown = [n for n in self.keys if n in (SEX, AGE) or len(self.file.labels(n)) > 1]
        return ", ".join(filter(None, (str(self.file.frame.at[row, name]) for name in shown)))
