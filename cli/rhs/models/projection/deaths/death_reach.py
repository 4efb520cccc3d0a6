"""Rates for the ages and the sex that a file lacks. A run takes a whole series from one set."""

import pandas as pd

from rhs.intake.labels import OLDEST, Band
from rhs.intake.registers.export import Export
from rhs.intake.registers.names import SEX
from rhs.models.projection.deaths.death_causes import ALL
from rhs.models.projection.deaths.death_pattern import Pattern
from rhs.models.projection.deaths.death_series import OLD, RATE, VERY_OLD


def other_ages(
    export: Export, rows: pd.DataFrame, inherited: pd.DataFrame, pattern: Pattern
) -> pd.DataFrame:
    """The rows that complete one sex's series. Those that are copied keep their source."""
    inherited = inherited.sort_values("first_age")
    return pd.concat([_younger(export, rows, inherited), _older(export, rows, inherited, pattern)])


def other_sex(export: Export, rows: pd.DataFrame, *, has_rates: bool) -> pd.DataFrame:
    """The rows for the sex that a file lacks. A disease that had no deaths in it still has none."""
    sex, cause = rows[SEX].iloc[0], rows["cause"].iloc[0]
    start = f"The figures are for one sex. The other, {sex},"
    if has_rates or cause == ALL:
        state = "keeps its death rates" if has_rates else "has none yet, which a run needs"
        export.warnings.append(f"{start} {state}.")
        return rows[:0]
    export.warnings.append(
        f"{start} is assumed to have no deaths from {cause}, until you import them."
    )
    return _no_deaths(rows)


def _no_deaths(rows: pd.DataFrame) -> pd.DataFrame:
    note = "Assumed: the imported file has no figures for these people."
    return rows.iloc[:1].assign(first_age=0, note=note, **{RATE: 0.0})


def _younger(export: Export, rows: pd.DataFrame, inherited: pd.DataFrame) -> pd.DataFrame:
    first = rows.iloc[0]
    found = inherited[inherited["first_age"] < int(first["first_age"])]
    if not first["first_age"]:
        return found
    start = f"The rates for {first[SEX]}s start at age {first['first_age']}."
    if len(found):
        export.warnings.append(
            f"{start} Younger ages keep those of {found['parameter_set'].iloc[0]}."
        )
    elif first["cause"] != ALL:
        export.warnings.append(
            f"{start} It is assumed that nobody younger dies of {first['cause']}."
        )
        return _no_deaths(rows)
    else:
        export.warnings.append(f"{start} A run with younger people is refused. Export all ages.")
    return found


def _older(
    export: Export, rows: pd.DataFrame, inherited: pd.DataFrame, pattern: Pattern
) -> pd.DataFrame:
    last = rows.iloc[-1]
    whose, after = f"The rates for {last[SEX]}s", int(last["last_age"]) + 1
    band = Band(int(last["first_age"]), after - 1)
    holding = inherited[inherited["first_age"] <= after].tail(1)
    if after <= OLDEST and len(holding) and not pattern.allows(last[RATE], after, OLDEST):
        export.warnings.append(
            f"{whose} end at age {band.last}, in a rate that cannot hold for all older ages. Those "
            f"keep the rates of {holding['parameter_set'].iloc[0]}."
        )
        return pd.concat(
            [holding.assign(first_age=after), inherited[inherited["first_age"] > after]]
        )
    if after <= OLDEST:
        is_early = after < VERY_OLD
        (export.warnings if is_early else export.notes).append(
            f"{whose} end at age {band.last}. The last holds for all older ages"
            + (", where it is probably too low." if is_early else ".")
        )
    elif band.first < OLD:
        export.warnings.append(
            f"{whose} end in the wide band {band}. Its rate is probably too low for the oldest."
        )
    if last["cause"] == ALL and last[RATE] == 0:
        export.warnings.append(
            f"{whose} end in 0 at {band}, so nobody older would die. Join the oldest ages in one "
            "open band."
        )
    return inherited[:0]
