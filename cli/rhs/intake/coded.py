"""A column of text cells, with each different text held once, so that each is read only once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Texts = NDArray[np.object_]
Mask = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Coded:
    codes: NDArray[Any]  # for each cell, its place among the texts
    texts: Texts  # all different. Some may be in no cell

    @classmethod
    def of(cls, cells: Sequence[str] | Texts) -> "Coded":
        return cls(*pd.factorize(np.asarray(cells, dtype=object)))

    @classmethod
    def joined(cls, columns: Sequence["Coded"]) -> "Coded":
        """The columns, one below the other."""
        if len(columns) == 1:
            return columns[0]
        merged = cls.of(np.concatenate([column.texts for column in columns]))
        ends = np.cumsum([len(column.texts) for column in columns])
        parts = zip(np.split(merged.codes, ends[:-1]), columns, strict=True)
        return cls(np.concatenate([places[column.codes] for places, column in parts]), merged.texts)

    def __len__(self) -> int:
        return len(self.codes)

    def rows(self, chosen: slice | NDArray[Any]) -> "Coded":
        return Coded(self.codes[chosen], self.texts)

    def cell(self, row: int) -> str:
        return str(self.texts[self.codes[row]])

    def cells(self) -> Texts:
        return self.texts.take(self.codes)

    @cached_property
    def present(self) -> list[str]:
        """The texts that some cell holds, in the order of the cells."""
        return list(self.texts[pd.unique(self.codes)])

    def test(self, holds: Callable[[str], object]) -> Mask:
        return np.array([bool(holds(text)) for text in self.texts], dtype=bool).take(self.codes)

    def blanks(self) -> Mask:
        blank = np.flatnonzero(self.texts == "")
        return self.codes == blank[0] if len(blank) else np.zeros(len(self), dtype=bool)

    def mapped(self, new: Callable[[str], str]) -> "Coded":
        texts = [new(text) for text in self.texts]
        if texts == list(self.texts):
            return self
        merged = Coded.of(texts)
        return Coded(merged.codes[self.codes], merged.texts)

    def filled_down(self, gaps: Mask) -> "Coded":
        """With each gap holding what the cell above it does."""
        if not gaps.any():
            return self
        return self.rows(np.maximum.accumulate(np.where(gaps, 0, np.arange(len(self)))))

    def spread(self, each: int = 1, times: int = 1) -> "Coded":
        """Each cell repeated, and then the whole."""
        codes = np.repeat(self.codes, each) if each != 1 else self.codes
        return Coded(np.tile(codes, times) if times != 1 else codes, self.texts)

    def determines(self, other: "Coded") -> bool:
        """True when each text always stands beside the same text of the other column."""
        beside = np.zeros(len(self.texts), dtype=other.codes.dtype)
        beside[self.codes] = other.codes
        return bool((beside[self.codes] == other.codes).all())

    def categorical(self) -> pd.Categorical:
        names = pd.Index(self.texts, dtype=object)
        return pd.Categorical.from_codes(self.codes, names, validate=False)
