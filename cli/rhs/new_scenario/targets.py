"""The targets of a new scenario: those that were asked for, and the copied ones that still fit."""

import re

import pandas as pd

from rhs.editing.edit import applied
from rhs.editing.names import known_risk_factor
from rhs.errors import RhsError
from rhs.intake import numbers
from rhs.new_scenario.calendar import counted
from rhs.new_scenario.draft import Draft

REDUCTION = re.compile(r"(.+?)\s*=\s*(\d+(?:[.,]\d+)?)\s*(pp|%)")
LAST_TARGET_YEAR = 100


def set_targets(draft: Draft, keeps_target_year: bool) -> None:
    asked, origin = draft.asked, draft.origin["scenario_id"]
    targets = copied = draft.rows["targets"]
    year = _asked_year(draft) or _default_year(draft, keeps_target_year)
    new = pd.DataFrame([_target(draft, text, year) for text in asked.reductions])
    reduced = set(new.get("risk_factor", []))
    if reduced:
        if len(reduced) < len(new):
            raise RhsError("Give --reduce only once for each risk factor.")
        kept = targets[~targets["risk_factor"].isin(reduced)]
        targets = pd.concat([kept[:0] if asked.only else kept, new], ignore_index=True)
        if not asked.by_year:
            draft.say(
                f"The reduction is reached in year {draft.named(year)}. For another year, give "
                "--by-year."
            )
    elif asked.by_year:
        draft.warn("--by-year is for --reduce. The copied targets keep their years.")
    if asked.population_id:
        targets = _measured(draft, targets, reduced)
    draft.rows["targets"] = targets = _in_areas(draft, targets)

    if dropped := sorted(set(copied["risk_factor"]) - set(targets["risk_factor"])):
        costs = draft.rows["programme_costs"]
        draft.rows["programme_costs"] = costs[~costs["risk_factor"].isin(dropped)]
        draft.say(
            f"Dropped the targets for {', '.join(dropped)}, with any costs and intervals of theirs."
        )
    if reduced and (others := sorted(set(targets["risk_factor"]) - reduced)):
        draft.say(
            f"Kept the targets of {origin} for {', '.join(others)}. To drop them, add --only."
        )


def reduced_factors(draft: Draft) -> set[object]:
    return {_target(draft, text, 1)["risk_factor"] for text in draft.asked.reductions}


def _asked_year(draft: Draft) -> int | None:
    if (typed := draft.asked.by_year) is None:
        return None
    year = counted(draft, "--by-year", typed)
    if not 1 <= year <= LAST_TARGET_YEAR:
        raise RhsError(
            f"--by-year is {typed}. Give a year from {draft.named(1)} to "
            f"{draft.named(LAST_TARGET_YEAR)}, counted from the base year."
        )
    return year


def _default_year(draft: Draft, keeps_target_year: bool) -> int:
    """The last year, or that of the copied targets if it is no later."""
    years = [draft.scenario["last_year"], LAST_TARGET_YEAR]
    copied = draft.rows["targets"]["year"].dropna()
    if keeps_target_year and len(copied):
        years.append(copied.max())
    return max(1, int(min(years)))


def _target(draft: Draft, text: str, year: int) -> dict[str, object]:
    found = REDUCTION.fullmatch(numbers.plain(text))
    if not found:
        raise RhsError(
            f"--reduce {text} is unclear. Write smoking=2pp for two percentage points, or "
            "smoking=10% for a tenth of today's prevalence."
        )
    size = float(f"{found[2].replace(',', '.')}e-2")
    if size > 1:
        raise RhsError(f"--reduce {text} would take prevalence below zero.")
    return {
        "scenario_id": draft.name,
        "risk_factor": known_risk_factor(draft.inputs, found[1]),
        "year": year,
        "change_type": "absolute" if found[3] == "pp" else "relative",
        "value": 0 - size,
    }


def _measured(draft: Draft, targets: pd.DataFrame, reduced: set[str]) -> pd.DataFrame:
    """The targets that the new population has the prevalence for."""
    population_id = draft.scenario["population_id"]
    prevalence = applied(draft.inputs, draft.shared)["prevalence"].frame
    measured = set(prevalence.loc[prevalence["population_id"] == population_id, "risk_factor"])
    lacking = sorted(set(targets["risk_factor"]) - measured)
    fitting = targets[targets["risk_factor"].isin(measured)]
    problem = f"{population_id} has no prevalence of {', '.join(lacking)}"
    if lacking and (fitting.empty or reduced & set(lacking)):
        raise RhsError(
            f"{problem}. Add it with rhs import prevalence, take its counties' with rhs import "
            "population --prevalence-from, or give --borrow-prevalence to use the other scenario's "
            "as a stand-in."
        )
    if lacking:
        draft.say(f"{problem}, so those targets are left out.")
    return fitting


def _in_areas(draft: Draft, targets: pd.DataFrame) -> pd.DataFrame:
    """The targets for all areas, and for those that the new scenario has."""
    if not (draft.asked.areas or draft.asked.population_id):
        return targets
    population_id, people = draft.scenario["population_id"], draft.inputs["population"].frame
    limit = draft.rows["scenario_areas"]["area"]
    areas = limit if len(limit) else people.loc[people["population_id"] == population_id, "area"]
    fits = targets["area"].isna() | targets["area"].isin(areas)
    if not fits.all():
        if not fits.any():
            raise RhsError(
                f"All the targets of {draft.origin['scenario_id']} are for other areas. Give a "
                "target, as in --reduce smoking=2pp."
            )
        whole = draft.name if len(limit) else population_id
        draft.say(f"Targets for areas outside {whole} are left out.")
    return targets[fits]
