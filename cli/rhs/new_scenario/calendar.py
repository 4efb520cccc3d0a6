"""The base year of a new scenario, and years that are typed as calendar years."""

from rhs.errors import RhsError
from rhs.new_scenario.draft import Draft
from rhs.wording.years import CALENDAR, from_base_year


def settle_base_year(draft: Draft) -> None:
    """A base year belongs to a population, so the copied one does not follow to another."""
    scenario, population_id = draft.scenario, draft.scenario["population_id"]
    if draft.asked.base_year is not None:
        scenario["base_year"] = draft.asked.base_year
    elif population_id != draft.origin["population_id"]:
        others = draft.inputs["scenarios"].frame
        years = set(others.loc[others["population_id"] == population_id, "base_year"].dropna())
        scenario["base_year"] = int(years.pop()) if len(years) == 1 else None
        if draft.base_year:
            draft.say(f"The base year is {draft.base_year}, as elsewhere for {population_id}.")
        elif draft.origin["base_year"]:
            draft.say(
                f"The year of {population_id} is not known, so years are counted from 1. For "
                "calendar years, give --base-year, the year at whose end it was counted."
            )


def counted(draft: Draft, option: str, year: int) -> int:
    """A typed year, counted from the base year."""
    if year in CALENDAR and draft.base_year is None:
        raise RhsError(
            f"{option} {year} looks like a calendar year, and {draft.name} has no base year. Give "
            f"--base-year, or the number of years from the base year, as in {option} 5."
        )
    try:
        return from_base_year(year, draft.base_year)
    except RhsError as error:
        raise RhsError(f"{option} {error}") from None
