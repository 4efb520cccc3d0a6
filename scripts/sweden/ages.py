"""Figures by sex and age, as arrays with a row for each sex."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

SEXES = ("male", "female")
TOP_AGE = 100  # It stands for all older ages too.
SINGLE_AGES = tuple(range(TOP_AGE + 1))
Figures = NDArray[np.float64]


@dataclass(frozen=True)
class Banded:
    """A band runs from its first age to the next band's, and the last is open."""

    first_ages: Sequence[int]
    values: Figures

    def at_each_age(self) -> Figures:
        """Each band's figure at all its ages, and 0 below the first band."""
        widths = np.diff([0, *self.first_ages, TOP_AGE + 1])
        return np.repeat(np.pad(self.values, ((0, 0), (1, 0))), widths, axis=1)


def summed(by_age: Figures, first_ages: Sequence[int]) -> Figures:
    return np.add.reduceat(by_age, first_ages, axis=1)


def mean(by_age: Figures, people: Figures, first_age: int, last_age: int) -> Figures:
    """For each sex, the mean over the people of these ages."""
    ages = slice(first_age, last_age + 1)
    return np.asarray(np.average(by_age[:, ages], weights=people[:, ages], axis=1))
