"""What a new scenario's programme costs: as it was asked for, or as it was copied."""

import re

import pandas as pd

from rhs.editing.edit import Edit
from rhs.errors import RhsError
from rhs.intake.areas import without_accents
from rhs.intake.labels import column_name, fold
from rhs.new_scenario.calendar import counted
from rhs.new_scenario.draft import Draft, NewProgramme
from rhs.new_scenario.horizon import YEARS, reaches
from rhs.new_scenario.money import in_currency, money_unit
from rhs.wording.years import CALENDAR

# Each payer in words, and the other names that it goes by.
PAYERS = {
    "medical": ("the region", "region regionen regions landsting sjukvard sjukvarden health_care"),
    "municipal": (
        "the municipalities",
        "kommun kommunen kommuner kommunerna municipality municipalities",
    ),
    "sickness_insurance": (
        "sickness insurance",
        "sjukforsakring sjukforsakringen forsakringskassan",
    ),
    "other": ("another body", "annan annat ovrig ovrigt ovriga"),
}
DEFAULT_PAYER = "medical"
SOURCE = {"source_id": "own_programme", "citation": "The programme's cost, as given to rhs new."}


def set_programme(draft: Draft) -> None:
    if draft.asked.programme:
        _replace(draft, draft.asked.programme)
    else:
        _keep(draft)


def join_effects(draft: Draft) -> None:
    """A cost for several targets needs their joint effect, as does a copy from a model that has it."""
    scenario = draft.scenario
    if scenario["combine_risk_factors"] or draft.rows["targets"]["risk_factor"].nunique() < 2:
        return
    has_it, had_it = (reaches()[row["model"]].follows_people for row in (scenario, draft.origin))
    if not has_it and (had_it or draft.rows["programme_costs"]["risk_factor"].isna().any()):
        scenario["combine_risk_factors"] = True
        draft.say(
            "It has several targets, so combine_risk_factors is set to give their joint effect."
        )


def _replace(draft: Draft, asked: NewProgramme) -> None:
    currency, price_year = money_unit(draft)
    cost = in_currency("--programme-cost", asked.cost, currency)
    first, last = _years(draft, asked.years)
    payer = DEFAULT_PAYER if asked.payer is None else read_payer(asked.payer)
    intervals = draft.rows[draft.intervals]
    draft.rows[draft.intervals] = intervals[intervals["parameter_table"] != "programme_cost"]
    if len(draft.rows["programme_costs"]):
        draft.say(
            f"Dropped the programme costs of {draft.origin['scenario_id']}, with any intervals of theirs."
        )
    row = {
        "scenario_id": draft.name,
        "payer": payer,
        "first_year": first,
        "last_year": last,
        "annual_cost": cost,
        "currency": currency,
        "price_year": price_year,
        "source_id": SOURCE["source_id"],
    }
    draft.rows["programme_costs"] = pd.DataFrame(
        [row], columns=draft.rows["programme_costs"].columns
    )
    if SOURCE["source_id"] not in set(draft.inputs["sources"].frame["source_id"]):
        draft.shared.append(Edit("sources", pd.DataFrame([SOURCE])))

    when = f"in year {draft.named(first)}"
    if last > first:
        years = f"{draft.named(first)} to {draft.named(last)}"
        when = f"in each of years {years}, {_money(cost * (last - first + 1))} in all"
    draft.say(
        f"The programme costs {_money(cost)} {currency} {when}. That is in {price_year} prices, as "
        "the results are."
    )
    another = " For another payer, give --programme-payer." * (asked.payer is None)
    draft.say(f"It is paid by {PAYERS[payer][0]} ({payer}).{another}")
    draft.say(
        "A target stays with an age group, and not with the people who took part. If you know the "
        "programme's participants, rhs plan follows them for life and ranks it against others."
    )
    if draft.scenario["first_year"] > 1:
        draft.say(
            f"The results start in year 1 instead of {draft.scenario['first_year']:.0f}, so that the "
            "savings of every year count."
        )
        draft.scenario["first_year"] = 1


def _keep(draft: Draft) -> None:
    """The copied costs, as far as the horizon."""
    asked, origin = draft.asked, draft.origin["scenario_id"]
    costs, horizon = draft.rows["programme_costs"], draft.scenario["last_year"]
    if horizon < draft.origin["last_year"] and (costs["last_year"] > horizon).any():
        draft.warn(
            f"{origin} spends until year {costs['last_year'].max():.0f}. What it spends "
            f"after year {horizon} is left out, as the savings after that year are."
        )
        costs = costs[costs["first_year"] <= horizon]
        costs = costs.assign(last_year=costs["last_year"].clip(upper=horizon))
        draft.rows["programme_costs"] = costs
    if len(costs) and (asked.reductions or asked.population_id or asked.areas):
        programmes = sorted(set(costs["risk_factor"].fillna("all targets together")))
        draft.say(
            f"Kept the programme costs of {origin} for {', '.join(programmes)}. Check in "
            "programme_costs.csv that they are what the new scenario would cost, or give "
            "--programme-cost."
        )


def _years(draft: Draft, text: str) -> tuple[int, int]:
    """A number of years starts in year 1, so they are discounted as the savings of those years are.

    One calendar year is that year alone.
    """
    found = re.fullmatch(rf"(?:(\d{{1,9}}) ?(?:-|to|till|\.\.) ?)?(\d{{1,9}}){YEARS}", fold(text))
    end = int(found[2]) if found else 0
    start = int(found[1]) if found and found[1] else end if end in CALENDAR else 1
    if start > end or (start in CALENDAR) != (end in CALENDAR):
        raise RhsError(
            f"--programme-years '{text}' is unclear. Write 5 for years 1 to 5, or a span such as "
            "3-7 or 2028-2032. Year 0 is the base year."
        )
    first, last = (counted(draft, "--programme-years", year) for year in (start, end))
    if last > (horizon := draft.scenario["last_year"]):
        raise RhsError(
            f"--programme-years {text} ends in year {draft.named(last)}, and the results in year "
            f"{draft.named(horizon)}. Give fewer years, or a longer --horizon."
        )
    return first, last


def read_payer(text: str) -> str:
    name = without_accents(column_name(text)).removeprefix("the_")
    for payer, (_, others) in PAYERS.items():
        if name in (payer, *others.split()):
            return payer
    raise RhsError(
        f"Unknown payer '{text}'. Write region (or medical), kommun (or municipal), "
        "sickness_insurance or other."
    )


def _money(amount: float) -> str:
    return f"{amount:,.2f}".removesuffix(".00")
