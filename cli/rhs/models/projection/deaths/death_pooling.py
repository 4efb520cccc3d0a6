"""Rates for ages with too few deaths to have their own, by indirect standardisation.

Neighbouring ages are pooled, and the pool gets the standard rates times the ratio of its deaths to
those that the standard would give. So it keeps every death. Other ages keep the file's own rate.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from rhs.intake.labels import Band
from rhs.intake.registers.export import Export, listed
from rhs.intake.registers.names import AGE, SEX
from rhs.models.projection.deaths import death_series
from rhs.models.projection.deaths.death_cells import FIGURE
from rhs.models.projection.deaths.death_pattern import ByAge, Pattern
from rhs.models.projection.deaths.death_series import (
    ENOUGH_DEATHS,
    OLD,
    PERSON_YEARS,
    PROBLEM,
    RATE,
)

BY_CHANCE = 4  # Where enough deaths are expected, chance does not give so many times fewer.
Rates = list[tuple[Band, float]]


@dataclass(frozen=True)
class Series:
    """One sex's rows, youngest first. A pool is a range of them."""

    rows: pd.DataFrame
    pattern: Pattern
    people: ByAge  # How people are spread over the ages within a band.
    is_all_causes: bool

    @property
    def are_counts(self) -> bool:
        return PERSON_YEARS in self.rows

    @cached_property
    def bands(self) -> list[Band]:
        return list(map(Band, self.rows["first_age"], self.rows["last_age"]))

    @cached_property
    def person_years(self) -> ByAge:
        """A table of rates does not give them, so there the people stand in."""
        if self.are_counts:
            return self.rows[PERSON_YEARS].to_numpy(float)
        return np.array([self.people[band.ages].sum() for band in self.bands])

    @cached_property
    def deaths(self) -> ByAge:
        found = self.rows[FIGURE] if self.are_counts else self.rows[RATE] * self.person_years
        return found.to_numpy(float)

    @cached_property
    def standard(self) -> ByAge:
        rates = self.pattern.standard
        return np.array(
            [np.average(rates[b.ages], weights=self.people[b.ages]) for b in self.bands]
        )

    @cached_property
    def is_sound(self) -> list[bool]:
        """Whether each row's own rate can serve. No count of 0 shows that nobody ever dies."""
        may_be_zero = not (self.are_counts and self.is_all_causes)
        return [
            not problem and (rate > 0 or may_be_zero) and self.pattern.allows(rate, b.first, b.last)
            for b, rate, problem in zip(
                self.bands, self.rows[RATE], self.rows[PROBLEM], strict=True
            )
        ]

    def own(self, number: int) -> tuple[Band, float]:
        return self.bands[number], float(self.rows[RATE].iloc[number])

    def ages(self, pool: range) -> Band:
        return Band(self.bands[pool[0]].first, self.bands[pool[-1]].last)

    def scaled(self, pool: range) -> Rates | None:
        """The pool's rates in the file's bands, or else age by age, if a run allows them."""
        deaths, expected = self.deaths[pool].sum(), (self.standard * self.person_years)[pool].sum()
        is_enough = deaths >= ENOUGH_DEATHS or not self.are_counts or len(pool) == len(self.bands)
        if not (expected and is_enough and (deaths or not self.is_all_causes)):
            return None
        in_bands = [(self.bands[number], self.standard[number]) for number in pool]
        by_age = [(Band(age, age), self.pattern.standard[age]) for age in self.ages(pool).ages]
        for standard in (in_bands, by_age):
            rates = [(band, rate * deaths / expected) for band, rate in standard]
            if all(self._is_possible(band, rate) for band, rate in rates):
                return _joined(rates) if standard is by_age else rates
        return None

    def _is_possible(self, band: Band, rate: float) -> bool:
        return rate <= death_series.HIGHEST and self.pattern.allows(rate, band.first, band.last)

    def pools(self) -> list[range]:
        """The smallest pools around the rows that cannot serve. One that fails is the whole series."""
        pools: list[range] = []
        for number, is_sound in enumerate(self.is_sound):
            if is_sound or (pools and number in pools[-1]):
                continue
            pool = range(number, number + 1)
            while not self.scaled(pool) and len(pool) < len(self.bands):
                pool = self._widened(pool)
                if pools and pool.start in pools[-1]:
                    pool = range(pools.pop().start, pool.stop)
            pools.append(pool)
        return pools

    def _widened(self, pool: range) -> range:
        """By the neighbour with fewer deaths. Going on upwards spares a pool that lies below."""
        below, above = pool.start - 1, pool.stop
        is_up = above < len(self.bands) and (
            below < 0 or not self.is_sound[below] or self.deaths[above] <= self.deaths[below]
        )
        return range(pool.start, above + 1) if is_up else range(below, pool.stop)


def pooled(export: Export, series: Series) -> pd.DataFrame:
    """The series as sex, first and last age, and rate."""
    sex, pools = series.rows[SEX].iloc[0], series.pools()
    scaled = [rates for pool in pools if (rates := series.scaled(pool))]
    if len(scaled) < len(pools):
        _object(export, series)
        pools, scaled = [], []
    elif pools:
        _explain(export, series, pools)
        if series.pattern.source and series.is_all_causes:
            _doubt_gaps(export, series)
    own = [series.own(n) for n in range(len(series.bands)) if not any(n in pool for pool in pools)]
    rates = sorted(own + [rate for pool in scaled for rate in pool])
    rows = [(sex, band.first, band.last, round(rate, 10)) for band, rate in rates]
    return pd.DataFrame(rows, columns=[SEX, "first_age", "last_age", RATE])


def _joined(rates: Rates) -> Rates:
    """One band for each run of ages with the same rate."""
    joined: Rates = []
    for band, rate in rates:
        first = joined.pop()[0].first if joined and joined[-1][1] == rate else band.first
        joined.append((Band(first, band.last), rate))
    return joined


def _explain(export: Export, series: Series, pools: list[range]) -> None:
    whose = death_series.people_of(series.rows[SEX].iloc[0])
    ages, source = listed(map(series.ages, pools), 30), series.pattern.source
    shape = f"the pattern by age of {source}, scaled to" if source else "one rate, from"
    if series.are_counts:
        export.notes.append(
            f"For {whose} aged {ages}, the deaths are too few, or the bands too wide, for the file's "
            f"own rates. Each of these spans gets {shape} its own deaths (indirect standardisation). "
            f"All {series.deaths.sum():,.0f} deaths are kept."
        )
    else:
        export.warnings.append(
            f"For {whose} aged {ages}, some of the file's rates {_misfit(series)}. Each of these "
            f"spans gets {shape} its mean rate."
        )


def _doubt_gaps(export: Export, series: Series) -> None:
    """Pooling must not smooth over a mistyped figure."""
    rows, is_sound = series.rows, np.array(series.is_sound)
    expected = series.standard * series.person_years
    expected *= series.deaths.sum() / expected.sum()
    if series.are_counts:
        are_many = expected >= ENOUGH_DEATHS
    else:  # A table of few deaths shows it by its rates of 0 among the young.
        are_many = (rows["first_age"] < OLD).to_numpy() & series.deaths[is_sound].all()
    for number in np.flatnonzero(are_many & ~is_sound & (series.deaths * BY_CHANCE < expected)):
        row = rows.iloc[number]
        export.doubt(
            f"For {death_series.people_of(row[SEX])} aged {row[AGE]}, the figure is "
            f"{series.deaths[number] / expected[number]:.0%} of what the other ages suggest. That is "
            "too low to be chance. Check it.",
            *death_series.place_of(row),
        )


def _object(export: Export, series: Series) -> None:
    """No pooling helps, so the file's own rates stand, if each row has one."""
    if (series.rows[PROBLEM] != "").any():
        raise death_series.refusal(export, series.rows)
    row = series.rows.iloc[series.is_sound.index(False)]
    whose = death_series.people_of(row[SEX])
    found = (
        f"The rates for {whose} {_misfit(series)}, first at age {row[AGE]}"
        if series.deaths.any()
        else f"Nobody died among the {whose}"
    )
    export.doubt(
        f"{found}, so no scenario could use them. Check the unit, the cause and any population. For "
        "a very small area, take the deaths of a larger one.",
        *death_series.place_of(row),
    )


def _misfit(series: Series) -> str:
    if series.is_all_causes:
        return "are below the deaths from one of the set's diseases alone"
    return "are above the set's deaths from all causes"
