"""A file of deaths or death rates, narrowed to one period and laid out by sex and age."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from rhs.importers import agreement, common
from rhs.importers.sums import unknown_labels
from rhs.importers.taken import Taken
from rhs.intake.labels import Band
from rhs.intake.registers import choices, sexes
from rhs.intake.registers import export as ex
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, AREA, SEX
from rhs.intake.registers.question import SILENT, Label, Verdict, Words
from rhs.intake.registers.sexes import BOTH
from rhs.models.projection.deaths.death_causes import Cause

FIGURE = "figure"
OF_DEATHS = Words(
    "deaths",
    {r"\b(deaths?|mortality|döda|dödlighet|mortalitet)\b": "deaths"},
    {
        r"inciden|insjukn|\b(cases|nya fall|cancerfall|patient\w*)\b|prevalen|vårdtillfäll|admission": (
            "cases of a disease"
        ),
        r"\b(dalys|ylds|ylls)\b|letalitet|fatality|excess|överdödlighet": "another measure",
    },
    is_final=True,
    remedy="Export deaths.",
)


def of_deaths(label: Label) -> Verdict:
    """It only objects, so that the word deaths makes no label fit better than another."""
    verdict = OF_DEATHS(label)
    return verdict if verdict.is_against and (label.is_title or label.may_be_measure) else SILENT


def choose_period_and_sexes(export: Export, asked: Choices, cause: Cause, are_counts: bool) -> None:
    choices.choose_period(export, asked.year)
    common.refuse_other_periods(export, are_counts)
    sexes.read_sexes(export, asked)
    if only := cause.only_sex:
        if only not in export.labels(SEX):
            raise export.error(
                f"{cause.name} is counted in {only}s only, and the file has no figures for them "
                f"alone. Export it by sex, or give --sex {only} if it is for {only}s."
            )
        if export.labels(SEX) != [only]:
            export.notes.append(f"{cause.name} is counted in {only}s only. The rest is left out.")
        export.keep(SEX, [only])
    sexes.require_sexes(export, asked, "men and women have the same death rates")


def deaths(export: Export) -> NDArray[np.float64]:
    """The figures as deaths. Those of unknown age are shared out over the ages, in proportion."""
    figures, taken = agreement.counts(export), Taken(export, are_counts=True)
    if not (unknown := unknown_labels(taken.file, AGE)):
        return figures
    table, known = taken.across(AGE), sorted(taken.labels(AGE))
    factors = 1 + table.sum(unknown) / table.sum(known).replace(0, np.inf)
    by_row = pd.Series(factors.repeat(len(known)).to_numpy(), table.rows[known].to_numpy().ravel())
    shared = (
        figures * by_row[by_row.index >= 0].reindex(export.frame.index, fill_value=1).to_numpy()
    )
    if more := table.sum(unknown).sum():
        export.notes.append(
            f"{np.nansum(shared - figures):,.0f} of the {more:,.0f} deaths of unknown age are shared "
            "out over the ages, in proportion."
        )
    return np.asarray(shared)


def has_figures(export: Export, band: Band) -> bool:
    """False for a band that is listed with no figures, as Eurostat lists its other open bands."""
    return not all(map(ex.is_missing, export.frame.loc[export.frame[AGE] == str(band), ex.TEXT]))


def by_band(
    export: Export, figures: NDArray[np.float64], bands: Mapping[str, Band], summed: Sequence[str]
) -> pd.DataFrame:
    """A row for every sex and band, with its place in the file. Areas and parts are summed.

    The figure is NaN where any of them is missing.
    """
    common.refuse_repeats(export, [*common.CELL, *summed])
    common.refuse_missing_parts(export, summed, "deaths")
    if (figures < 0).any():
        common.refuse_figures(export, np.nan_to_num(figures))
    cells = export.frame[[*common.CELL, ex.LINE, ex.COLUMN]].astype(object).assign(figure=figures)
    # A missing figure comes first, so that its line is the one that is named.
    groups = cells.sort_values(FIGURE, na_position="first").groupby([SEX, AGE])
    rows = groups[[ex.LINE, ex.COLUMN]].first()
    is_whole = groups[FIGURE].count() == groups.size()
    is_whole &= groups[AREA].nunique() == len(export.labels(AREA))
    rows[FIGURE] = groups[FIGURE].sum().where(is_whole)
    present = [sex for sex in ("male", "female", BOTH) if sex in export.labels(SEX)]
    every = pd.MultiIndex.from_product([present, list(bands)], names=[SEX, AGE])
    rows = rows.reindex(every).reset_index()
    return rows.assign(
        first_age=[bands[name].first for name in rows[AGE]],
        last_age=[bands[name].last for name in rows[AGE]],
    )
