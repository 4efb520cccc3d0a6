"""The probability of dying at each age: as a life table gives it, or from its death rates or deaths."""

import numpy as np
import pandas as pd

from rhs.importers import common, death_measures
from rhs.importers.death_measures import RATE, all_causes, measure, of_period
from rhs.intake import labels
from rhs.intake.registers import bands, choices, geography, measures, sexes
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.choosing import choose
from rhs.intake.registers.export import PART, Export, listed
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.question import (
    Question,
)


def death_probabilities(
    export: Export, asked: Choices, start_age: int, end_age: int | None, per: int | None
) -> pd.Series:
    """By age, from start_age to end_age or the table's last."""
    counted = death_measures.narrow(export, asked)
    criteria = [all_causes, of_period] + ([] if counted else [measure])
    choose(export, Question(None, criteria, wanted="deaths", topic=death_measures.TOPIC))
    table = _one_table(export, asked, start_age, end_age)
    if not counted:
        return _as_probabilities(export, table[""], per).round(10)
    deaths, person_years = counted
    if not measures.says(death_measures.PERSON_YEARS, [person_years]):
        common.refuse_other_periods(export, are_counts=True)
    if per:
        export.warnings.append(f"--per {per} is not used, since the figures are numbers of deaths.")
    if len(nobody := table.index[table[person_years] <= 0]):
        raise export.error(
            f"It has no person-years at the ages {listed(nobody)}. Give --end-age.", AGE
        )
    return _of_rates(export, table[deaths] / table[person_years]).round(10)


def _one_table(export: Export, asked: Choices, start_age: int, end_age: int | None) -> pd.DataFrame:
    """The figures of one area, period and sex: by age, with a column for each label of PART."""
    geography.read_areas(export)
    choices.choose_period(export, asked.year)
    sexes.read_sexes(export, asked)
    for dimension, option in [(SEX, "--sex male or --sex female"), (AREA, '--where "area=NAME"')]:
        if len(known := export.labels(dimension)) > 1:
            message = (
                f"The file holds several life tables: {listed(known)}. Choose one with {option}."
            )
            raise export.error(message, dimension)
    known_bands = bands.read_bands(export)
    ages = {str(band): band.first for band in known_bands if len(band.ages) == 1}
    if not ages:
        raise export.error("A life table needs a row for each single year of age.")
    parts = export.labels(PART)
    export.keep(
        AGE, [t for t, age in ages.items() if start_age <= age <= (end_age or labels.OLDEST)]
    )
    common.refuse_repeats(export, [AGE, PART])
    figures = common.counts(export) if len(parts) > 1 else common.rates(export)
    if (figures < 0).any():
        common.refuse_figures(export, np.nan_to_num(figures))
    cells = {
        AGE: [ages[t] for t in export.frame[AGE]],
        PART: list(export.frame[PART]),
        "figure": figures,
    }
    table = pd.DataFrame(cells).pivot(index=AGE, columns=PART, values="figure")
    table = table.reindex(columns=parts).dropna()
    wanted = range(start_age, max(end_age or max(table.index, default=0), start_age) + 1)
    if missing := [age for age in wanted if age not in table.index]:
        raise export.error(f"It has no death probability for the ages {listed(missing)}.", AGE)
    others = {age for band in known_bands for age in band.ages} - set(wanted)
    export.account(
        AGE, f"{wanted[0]} to {wanted[-1]} are taken", [bands.runs(others)] * bool(others)
    )
    return table


def _as_probabilities(export: Export, figures: pd.Series, per: int | None) -> pd.Series:
    kind = death_measures.kind_of(export)
    figures = figures / death_measures.persons_per_figure(export, figures, kind, per)
    return _of_rates(export, figures) if kind == RATE else figures


def _of_rates(export: Export, rates: pd.Series) -> pd.Series:
    export.notes.append("A death rate m is made a probability as 1 - exp(-m).")
    return pd.Series(1 - np.exp(-rates), index=rates.index)
