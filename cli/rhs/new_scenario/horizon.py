"""The years of a new scenario."""

import re
from dataclasses import dataclass
from functools import cache

from rhs.errors import RhsError
from rhs.intake.labels import fold
from rhs.new_scenario.calendar import counted
from rhs.new_scenario.draft import Draft
from rhs.warehouse.templates import Templates

YEARS = r"(?: ?(?:years?|år|y))?"
LIFETIME = ("lifetime", "life", "livstid")


@dataclass(frozen=True)
class Reach:
    """What a model with a population declares in its SQL."""

    last_year: int
    follows_people: bool
    has_plans: bool


@cache
def reaches() -> dict[str, Reach]:
    declared = Templates(str).macro("targeted_models")()
    return {
        name: Reach(int(own["last_year"]), own["follows_people"], own["has_plans"])
        for name, own in declared.items()
    }


def set_horizon(draft: Draft) -> None:
    scenario, model = draft.scenario, draft.scenario["model"]
    for column in ("first_year", "last_year"):
        if scenario[column] is None:
            raise RhsError(
                f"{draft.origin['scenario_id']} has no {column}. Give it one in scenarios.csv."
            )
    if draft.asked.horizon is not None:
        scenario["last_year"] = _read(draft, draft.asked.horizon)
    elif model != draft.origin["model"] and scenario["last_year"] > reaches()[model].last_year:
        scenario["last_year"] = reaches()[model].last_year
        draft.say(
            f"The {model} model covers at most {scenario['last_year']} years, so the horizon is cut "
            f"from {draft.origin['last_year']:.0f}."
        )
    else:
        return
    if scenario["first_year"] > scenario["last_year"]:
        draft.say(
            f"The results start in year 1, since year {scenario['first_year']:.0f} is past the horizon."
        )
        scenario["first_year"] = 1


def _read(draft: Draft, text: str) -> int:
    model = draft.scenario["model"]
    reach = reaches()[model]
    if fold(text) in LIFETIME:
        if reach.follows_people:
            return reach.last_year
        others = " or ".join(
            name
            for name, other in reaches().items()
            if other.follows_people and not other.has_plans
        )
        raise RhsError(
            f"The {model} model does not follow people, so it has no lifetime. Give --horizon "
            f"{reach.last_year} at most, or copy a scenario of the {others} model."
        )
    found = re.fullmatch(rf"(\d{{1,9}}){YEARS}", fold(text))
    years = counted(draft, "--horizon", int(found[1])) if found else 0
    if not 1 <= years <= reach.last_year:
        raise RhsError(
            f"--horizon '{text}' does not fit the {model} model. Give a whole number of years from 1 "
            f"to {reach.last_year}{', or lifetime' * reach.follows_people}."
        )
    return years
