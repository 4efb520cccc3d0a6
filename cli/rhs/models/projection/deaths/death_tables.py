"""Death rates from a life table: its probabilities, its rates, or its deaths and person-years."""

from copy import copy
from functools import partial

import numpy as np
import pandas as pd

from rhs.importers import agreement, common, death_measures
from rhs.importers.death_measures import RATE as IS_RATE
from rhs.importers.death_measures import RISK as IS_RISK
from rhs.intake.labels import OLDEST, Band
from rhs.intake.registers import ages, geography, measures, subjects
from rhs.intake.registers import export as ex
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import PART, Export, listed
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.question import Label, Verdict, against, labels_of, title_of
from rhs.models.projection.deaths import death_cells, death_series
from rhs.models.projection.deaths.death_causes import ALL, Cause
from rhs.models.projection.deaths.death_cells import FIGURE
from rhs.models.projection.deaths.death_series import CERTAIN, PROBLEM, RATE

COUNTS = (
    "gives numbers, and no rates. If they are deaths, give --population-id, the population that "
    "they arose in, or put them beside a column person_years."
)


def rates(export: Export, asked: Choices, cause: Cause, per: int | None) -> pd.DataFrame:
    counted = death_measures.narrow(export, asked)
    kind = partial(_kind, cause=cause, has_unit_apart=_has_unit_apart(export))
    summed = cause.choose(export, [] if counted else [kind, death_cells.of_deaths])
    are_counts = counted is not None and death_measures.is_population(counted[1])
    bands = one_table(export, asked, cause, are_counts)
    if counted:
        if per:
            export.warnings.append(f"--per {per} is not used, since the figures are deaths.")
        return _of_counts(export, bands, summed, *counted)
    fit = max([0, *(kind(label).fit for label in labels_of(export))]) or kind(title_of(export)).fit
    if fit <= 0:
        raise export.error(
            f"The file {subjects.does_not_say(export)} what its figures are. Name their column qx for "
            "probabilities of dying, or mx for death rates, with any unit. For numbers of deaths, "
            "give --population-id."
        )
    rows = death_cells.by_band(export, common.rates(export), bands, summed)
    figures = rows[FIGURE] / _persons_per_figure(export, rows, fit, cause, per)
    if fit == IS_RISK:
        return _of_probabilities(export, rows, figures)
    agreement.check_rates(export)
    return rows.assign(death_rate=figures, problem="")


def one_table(export: Export, asked: Choices, cause: Cause, are_counts: bool) -> dict[str, Band]:
    """Narrow the export to one area and period, and return its bands."""
    geography.read_areas(export)
    death_cells.choose_period_and_sexes(export, asked, cause, are_counts)
    if len(known := export.labels(AREA)) > 1:
        raise export.error(
            f"The file holds several areas: {listed(known)}, and death_rates.csv has no area. "
            'Choose one with --where "area=NAME".',
            AREA,
        )
    return ages.own_bands(export, partial(death_cells.has_figures, export))


def _has_unit_apart(export: Export) -> bool:
    """True where one column says deaths and another says rate, as in GBD results."""
    found = [label for label in labels_of(export) if label.may_be_measure]
    of_deaths = {label.dimension for label in found if label.says(measures.DEATHS)}
    of_rates = {label.dimension for label in found if label.says(measures.RATE)}
    return bool(of_rates - of_deaths) and (
        bool(of_deaths) or title_of(export).says(measures.DEATHS)
    )


def _kind(label: Label, cause: Cause, has_unit_apart: bool) -> Verdict:
    verdict = death_measures.measure(label)
    if verdict.fit == IS_RISK and cause.name != ALL:
        return against(
            "is a probability, which for one cause depends on the others. Export rates or deaths.",
            is_final=True,
        )
    if verdict.fit > 0:
        return verdict
    if has_unit_apart and label.may_be_measure and label.says(death_measures.DEATHS):
        return Verdict(IS_RATE, "gives deaths")
    if has_unit_apart and label.may_be_measure and label.says(measures.RATE):
        return Verdict(IS_RATE, "is the death rate")
    if label.may_be_measure and label.says(measures.SHARE):
        return against("is a share, and no death rate.", is_final=True)
    is_count = verdict.is_against and label.says(f"{measures.DEATHS}|{measures.COUNT}")
    return against(COUNTS, is_final=True) if is_count else verdict


def _of_counts(
    export: Export, bands: dict[str, Band], summed: list[str], deaths: str, person_years: str
) -> pd.DataFrame:
    def part(label: str) -> Export:
        rows = copy(export)
        rows.keep(PART, [label])
        if rows.frame.empty:
            raise export.error(f"The rows that were chosen have no '{label}'. Export it too.")
        return rows

    dead, alive = part(deaths), part(person_years)
    if summed:  # Each cause of death repeats the same people.
        alive.frame = alive.frame.drop_duplicates([SEX, AGE, ex.TEXT])
    rows = death_cells.by_band(dead, death_cells.deaths(dead), bands, summed)
    years = death_cells.by_band(alive, agreement.counts(alive, are_people=True), bands, ())
    matched = rows[[SEX, AGE]].merge(years, how="left")
    is_unknown = matched[FIGURE].isna()
    for place in (ex.LINE, ex.COLUMN):
        rows[place] = rows[place].mask(is_unknown, matched[place])
    return death_series.over_person_years(rows, matched[FIGURE])


def _persons_per_figure(
    export: Export, rows: pd.DataFrame, fit: int, cause: Cause, per: int | None
) -> int:
    if cause.name != ALL and not (per or death_measures.stated_units(export)):
        raise export.error(
            "The unit is not stated, or not in words that are understood. Look it up, and give --per "
            "with the number of people: --per 1 for rates per person."
        )
    figures = rows[FIGURE]
    if fit == IS_RISK and not (per or death_measures.stated_units(export)):
        # A band's risk may be high where a year's is not, and a table's last may be 1.
        is_closing = (figures == 1) & (rows["first_age"] == rows["first_age"].max())
        figures = figures.mask(figures <= 1, figures / _widths(rows)).mask(is_closing)
    by_age = figures.set_axis(pd.Index(rows["first_age"])).sort_index()
    return death_measures.persons_per_figure(export, by_age, fit, per)


def _widths(rows: pd.DataFrame) -> pd.Series:
    """The years in each band. An open band counts as one."""
    return (rows["last_age"] - rows["first_age"] + 1).where(rows["last_age"] < OLDEST, 1)


def _of_probabilities(export: Export, rows: pd.DataFrame, risks: pd.Series) -> pd.DataFrame:
    widths, is_open = _widths(rows), rows["last_age"] >= OLDEST
    if (widths > 1).any():
        export.notes.append(
            "A probability q is that of dying within its band of n years, and is made a rate as "
            "-ln(1 - q) / n."
        )
    else:
        export.notes.append("A probability q is made a rate as -ln(1 - q).")
    if (is_unended := is_open & (risks < 1)).any():
        band = rows.loc[is_unended, AGE].iloc[0]
        if (widths > 1).any():
            raise export.error(
                f"The probability for {band} is below 1, and the file does not say for how many "
                "years it is. Write the band's last age, or 1 if it closes the table.",
                AGE,
            )
        export.notes.append(f"The probability for {band} is below 1, so it is read as one year's.")
    found = -np.log1p(-risks.where(risks < 1)) / widths
    return rows.assign(**{RATE: found, PROBLEM: np.where(risks >= 1, CERTAIN, "")})
