"""Death rates: from all causes by single age, and by certified cause in the table's bands."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from rhs.importers.diagnoses import Codes, read_codes
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, SEX
from scripts.sweden import cells
from scripts.sweden.ages import SINGLE_AGES, Banded, Figures, summed
from scripts.sweden.counts import DEATHS, PEOPLE, Counts

CAUSE, ALL_CAUSES = "Dödsorsak", "Samtliga dödsorsaker"
ONE_CODE = re.compile(r"[A-Z]\d\d(\.\d)?")  # Chapters and groups are ranges.


def all_causes(count: Callable[[int, str], Figures], years: Sequence[int]) -> Banded:
    """Deaths over the mean of each cohort's size at the start and the end of the year."""
    deaths, person_years = np.zeros((2, 2, len(SINGLE_AGES)))
    for year in years:
        before = count(year - 1, PEOPLE)
        opening = np.pad(before[:, :-1], ((0, 0), (1, 0)))
        opening[:, -1] += before[:, -1]
        person_years += (opening + count(year, PEOPLE)) / 2
        deaths += count(year, DEATHS)
    return Banded(SINGLE_AGES, deaths / person_years)


def trend(population: Counts, year: int, first_ages: Sequence[int], years: int) -> Figures:
    """Each band's yearly change in the projected deaths from the next year on, on this year's people."""
    people = population.each(year, PEOPLE)
    first, last = (
        summed(all_causes(population.projected, [year + 1 + later]).values * people, first_ages)
        for later in (0, years)
    )
    return np.asarray((last / first) ** (1 / years) - 1)


@dataclass(frozen=True)
class Causes:
    year: int
    rows: pd.DataFrame
    first_ages: dict[str, int]
    codes: dict[str, Codes]  # Of each label that is one code.

    def deaths(self, icd10_codes: str) -> Banded:
        wanted = read_codes([icd10_codes])
        inside = [label for label, codes in self.codes.items() if codes and codes <= wanted]
        return cells.added_up(self.rows[self.rows[CAUSE].isin(inside)], self.first_ages)

    def share(self, icd10_codes: str) -> Banded:
        """Of all the deaths in each band."""
        every = cells.added_up(self.rows[self.rows[CAUSE].isin(self.codes)], self.first_ages).values
        own = self.deaths(icd10_codes)
        shares = np.divide(own.values, every, out=np.zeros_like(every), where=every > 0)
        return Banded(own.first_ages, shares)

    def rates(self, icd10_codes: str, population: Counts) -> Banded:
        deaths = self.deaths(icd10_codes)
        people = (population.each(self.year - 1, PEOPLE) + population.each(self.year, PEOPLE)) / 2
        return Banded(deaths.first_ages, deaths.values / summed(people, deaths.first_ages))


def read_causes(path: Path, year: int) -> Causes:
    export = cells.read(path, CAUSE, SEX, AGE)
    if str(year) not in export.title:
        raise export.error(f"Its title does not name {year}. Name the file after its own year.")
    codes = {
        label: read_codes([code])
        for label in export.labels(CAUSE)
        for code in filter(ONE_CODE.fullmatch, export.spellings(CAUSE, label))
    }
    causes = Causes(year, cells.figures(export, dash_is_zero=True), cells.bands(export), codes)
    _refuse_lost_codes(export, causes)
    return causes


def _refuse_lost_codes(export: Export, causes: Causes) -> None:
    """A code with no row had no deaths, but only if the others add up to all deaths."""
    total = cells.only(export, CAUSE, ALL_CAUSES).figures(dash_is_zero=True).sum()
    parts = causes.rows.loc[causes.rows[CAUSE].isin(causes.codes), cells.VALUE].sum()
    if parts != total:
        raise export.error(
            f"Its codes add up to {parts:,.0f} deaths, and all causes to {total:,.0f}. "
            "Save the whole table again."
        )
