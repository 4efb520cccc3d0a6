"""Rates of cancer and cardiovascular disease, from people's moves between states."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from scripts.sweden.ages import SEXES, Figures, summed
from scripts.sweden.counts import ABROAD, STATES, Counts, moves

FIRST_AGES = (0, *range(20, 100, 5))
ILL = {"all_cancers": ("cancer", "comorb"), "all_cardiovascular": ("cvd", "comorb")}


@dataclass(frozen=True)
class Rates:
    """A chronic disease, by sex and band."""

    first_ages: Sequence[int]
    incidence: Figures
    prevalence: Figures
    remission: Figures
    case_fatality: Figures


@dataclass(frozen=True)
class Register:
    stocks: Counts
    flows: Counts

    def ill(self, disease: str, year: int) -> Figures:
        """People with the disease at the end of the year, by single age."""
        return self.stocks.total(year, ILL[disease])

    def rates(self, disease: str, years: Sequence[int]) -> Rates:
        ill, well = ILL[disease], _without(disease)
        ill_years, well_years = self._person_years(years, ill), self._person_years(years, well)
        fatality = self.deaths(years, ill) / ill_years - self.deaths(years, well) / well_years
        return Rates(
            FIRST_AGES,
            incidence=self._moved(years, well, ill) / well_years,
            prevalence=self._closing(years[-1:], ill) / self._closing(years[-1:], STATES),
            remission=self._moved(years, ill, well) / ill_years,
            case_fatality=np.maximum(fatality, 0),
        )

    def excess_deaths(self, disease: str, year: int) -> Figures:
        """For each sex, the deaths among the ill beyond those of others of their age."""
        fatality = self.rates(disease, [year]).case_fatality
        return np.asarray((fatality * self._person_years([year], ILL[disease])).sum(axis=1))

    def deaths(self, years: Sequence[int], states: Collection[str] = STATES) -> Figures:
        """Those who moved into the states, and are not in them at the end of the year."""
        return self._moved(years, [*STATES, ABROAD], states) - self._closing(years, states)

    def _person_years(self, years: Sequence[int], states: Collection[str]) -> Figures:
        opening, closing = self._moved(years, states, STATES), self._closing(years, states)
        for counts, people in ((self.flows, opening), (self.stocks, closing)):
            for sex, band in np.argwhere(people == 0):
                raise counts.export.error(
                    f"It has nobody in {' or '.join(states)} for {SEXES[sex]}, the band from age "
                    f"{FIRST_AGES[band]}, up to {years[-1]}. Fetch the whole file again."
                )
        return (opening + closing) / 2

    def _moved(
        self, years: Sequence[int], origins: Collection[str], ends: Collection[str]
    ) -> Figures:
        return _in_bands(self.flows, years, moves(origins, ends))

    def _closing(self, years: Sequence[int], states: Collection[str]) -> Figures:
        return _in_bands(self.stocks, years, states)


def _without(disease: str) -> list[str]:
    return [state for state in STATES if state not in ILL[disease]]


def _in_bands(counts: Counts, years: Sequence[int], kinds: Collection[str]) -> Figures:
    return summed(np.sum([counts.total(year, kinds) for year in years], axis=0), FIRST_AGES)
