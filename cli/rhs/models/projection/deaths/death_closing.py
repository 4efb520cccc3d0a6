"""A life table's last band, in which everyone dies, takes its rate from the table's other columns."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import pandas as pd

from rhs.errors import RhsError
from rhs.importers import common, death_measures
from rhs.intake.labels import OLDEST
from rhs.intake.registers import choices
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import AGE, SEX
from rhs.intake.registers.question import Label, labels_of
from rhs.models.projection.deaths import death_cells, death_tables
from rhs.models.projection.deaths.death_causes import Cause
from rhs.models.projection.deaths.death_series import CERTAIN, PERSON_YEARS, PROBLEM, RATE


def closed_table(export: Export, asked: Choices, cause: Cause, per: int | None) -> pd.DataFrame:
    whole = export.copy()
    rows = death_tables.rates(export, asked, cause, per)
    is_empty = rows[RATE].isna() & (rows["last_age"] >= OLDEST) & (PERSON_YEARS not in rows)
    is_last = rows["first_age"] == rows["first_age"].max()
    is_closing = ((rows[PROBLEM] == CERTAIN) | is_empty) & is_last
    for origin, others in _other_rates(whole, asked, cause, per) if is_closing.any() else ():
        found = rows[[SEX, AGE]].merge(others, how="left")[RATE]
        if (closed := is_closing & (found > 0)).any():
            export.notes.append(
                f"Everyone dies in the last band, {rows.loc[closed, AGE].iloc[0]}, so its probability "
                f"gives no finite rate. That rate {origin}."
            )
            return rows.assign(
                **{RATE: rows[RATE].mask(closed, found), PROBLEM: rows[PROBLEM].mask(closed, "")}
            )
    return rows


def _other_rates(
    whole: Export, asked: Choices, cause: Cause, per: int | None
) -> Iterator[tuple[str, pd.DataFrame]]:
    """The table's death rates, its deaths over person-years, and 1 over its life expectancy."""
    known = labels_of(whole)
    found = [label for label in known if death_measures.measure(label).fit == death_measures.RATE]
    for label in found + [label for label in known if label.says(death_measures.DEATHS)]:
        for unit in dict.fromkeys([None, per]):  # --per may be the probabilities' unit alone.
            with suppress(RhsError):
                rows = death_tables.rates(whole.copy(), _naming(whole, asked, label), cause, unit)
                yield f"comes from '{label.texts[0]}'", rows
    for label in [label for label in known if label.says(death_measures.EXPECTANCY)]:
        with suppress(RhsError):
            export = whole.copy()
            choices.narrow(export, _naming(whole, asked, label))
            summed = cause.choose(export, [])
            bands = death_tables.one_table(export, asked, cause, are_counts=False)
            rows = death_cells.by_band(export, common.rates(export), bands, summed)
            years = rows[death_cells.FIGURE]
            yield f"is 1 over '{label.texts[0]}'", rows.assign(**{RATE: 1 / years.where(years > 0)})


def _naming(export: Export, asked: Choices, label: Label) -> Choices:
    """The user's choices, with this label in place of any other of its dimension."""
    where = [text for text in asked.where if not _is_about(export, text, label.dimension)]
    return replace(asked, where=[*where, f"{label.dimension}={label.texts[0]}"])


def _is_about(export: Export, condition: str, dimension: str) -> bool:
    with suppress(RhsError):  # The title is no dimension.
        return choices.find_dimension(export, condition.partition("=")[0], "") == dimension
    return False
