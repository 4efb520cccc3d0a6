"""A new scenario's reduction starts with its programme, so that nothing is saved before it is bought."""

import pandas as pd

from rhs.errors import RhsError
from rhs.new_scenario.draft import Draft
from rhs.new_scenario.targets import LAST_TARGET_YEAR, reduced_factors


def start_with_programme(draft: Draft, copied_costs: pd.DataFrame) -> None:
    """Targets and programmes that are both only copied stay as they were written."""
    targets, reduced = draft.rows["targets"], reduced_factors(draft)
    paths = []
    for factor, path in targets.groupby("risk_factor", sort=False, dropna=False):
        if factor in reduced or draft.asked.programme:
            was = 1 if factor in reduced else _first_spent(copied_costs, str(factor))
            path = _started(draft, path, was, is_asked=factor in reduced)
        paths.append(path)
    if paths:
        draft.rows["targets"] = pd.concat(paths, ignore_index=True)


def _first_spent(costs: pd.DataFrame, factor: str) -> int:
    applies = costs["risk_factor"].isna() | (costs["risk_factor"] == factor)
    years = costs.loc[applies & (costs["annual_cost"] > 0), "first_year"].dropna()
    return max(1, int(years.min())) if len(years) else 1


def _started(draft: Draft, path: pd.DataFrame, was: int, *, is_asked: bool) -> pd.DataFrame:
    """One risk factor's targets, with a target of no change for the year before its programme."""
    factor = path["risk_factor"].iloc[0]
    start = _first_spent(draft.rows["programme_costs"], factor)
    is_still = (path["value"] == 0) & (path["change_type"] != "level")
    if start == was or is_still.all():
        return path
    first = int(path.loc[~is_still, "year"].min())
    if first < start and is_asked and draft.asked.by_year:
        raise RhsError(
            f"--by-year {draft.asked.by_year} is before the programme, which starts in year "
            f"{draft.named(start)}. Give --by-year {start} or later, or earlier --programme-years."
        )
    path = path[~(is_still & (path["year"] < min(first, max(start, was))))]
    if first < start:
        last = min(int(draft.scenario["last_year"]), LAST_TARGET_YEAR)
        delay = max(start - first, min(start - was, last - int(path["year"].max())))
        path = path.assign(year=path["year"] + delay)
        draft.say(
            f"The target for {factor} in year {draft.named(first)} is moved to year "
            f"{draft.named(first + delay)}."
        )
    if start > 1:
        still = {"risk_factor": factor, "year": start - 1, "change_type": "absolute", "value": 0.0}
        path = pd.concat([pd.DataFrame([still | {"scenario_id": draft.name}]), path])
    draft.say(
        f"Nothing changes in {factor} before the programme starts, in year {draft.named(start)}."
    )
    return path
