"""A new plan's rows in plans.csv."""

from collections.abc import Sequence

from rhs.editing.names import known_name
from rhs.errors import RhsError
from rhs.intake.seeds import records
from rhs.new_scenario.calendar import counted
from rhs.new_scenario.draft import Draft
from rhs.new_scenario.money import in_currency, money_unit
from rhs.planning import typed
from rhs.planning.asked import NewPlan
from rhs.tabular.tables import Row

LAST_YEAR = 30
ADVICE = "rhs programmes lists the catalogue, and rhs programmes add adds your own."


def of_plan(draft: Draft, asked: NewPlan) -> list[Row]:
    """With no programme named it keeps the copied participants, or else ranks the whole catalogue."""
    copied = records(draft.rows["plans"])
    own_costs = {row["programme"]: row["cost_per_participant"] for row in copied}
    own_rates = {row["programme"]: row["success_rate"] for row in copied}
    rows = _named(draft, asked.programmes) if asked.programmes else copied
    enrolled = [row for row in rows if row["participants"] is not None]
    if asked.rank_all or not (asked.programmes or enrolled):
        named = {row["programme"] for row in rows}
        catalogue = draft.inputs["programmes"].frame["programme"]
        rows += [
            {"programme": name, "participants": None} for name in catalogue if name not in named
        ]
    _set_years(draft, asked, enrolled, [row for row in copied if row["participants"] is not None])
    own_costs |= _costs(draft, asked.costs, rows)
    _say_costs(draft, {row["programme"]: own_costs.get(row["programme"]) for row in rows})
    own_rates |= _rates(draft, asked.success_rates, rows)
    _say_rates(draft, {row["programme"]: own_rates.get(row["programme"]) for row in rows})
    return [
        row
        | {
            "scenario_id": draft.name,
            "cost_per_participant": own_costs.get(row["programme"]),
            "success_rate": own_rates.get(row["programme"]),
        }
        for row in rows
    ]


def _by_programme(draft: Draft, option: str, texts: Sequence[str]) -> dict[str, str | None]:
    found: dict[str, str | None] = {}
    for text in texts:
        given, value = typed.pair(option, text)
        name = known_name(draft.inputs, "programmes", "programme", given, ADVICE)
        if name in found:
            raise RhsError(f"{option} names {name} twice. Give it once.")
        found[name] = value
    return found


def _named(draft: Draft, texts: Sequence[str]) -> list[Row]:
    return [
        {
            "programme": name,
            "participants": text
            and typed.number(f"--programme {name}:", text, f"{name}=1500", is_count=True),
        }
        for name, text in _by_programme(draft, "--programme", texts).items()
    ]


def _set_years(
    draft: Draft, asked: NewPlan, enrolled: Sequence[Row], copied: Sequence[Row]
) -> None:
    """What is not given is as in the copied rows, or else year 1 alone."""
    is_timed = asked.start is not None or asked.years is not None
    if not enrolled:
        if is_timed:
            raise RhsError(
                "--start and --years are for participants, and no programme has any. Give some, as "
                "in --programme cytisine=1500, or leave the years out to rank the programmes."
            )
        draft.say("It only ranks the programmes. For a plan, give --programme NAME=PARTICIPANTS.")
        return
    if not asked.programmes and not is_timed:
        draft.say(f"It keeps the participants and years of {draft.origin['scenario_id']}.")
        return
    if len({row["programme"] for row in enrolled}) < len(enrolled):
        raise RhsError(
            f"{draft.origin['scenario_id']} has several spans of years for one programme, so other "
            "years are unclear. Give each programme's participants with --programme."
        )
    start = min((row["first_year"] for row in copied), default=1)
    end = max((row["last_year"] or row["first_year"] for row in copied), default=1)
    first = start if asked.start is None else counted(draft, "--start", asked.start)
    years = end - start + 1 if asked.years is None else asked.years
    last = first + years - 1
    if not 1 <= first <= last <= LAST_YEAR:
        raise RhsError(
            f"People can take part from year {draft.named(1)} to year {draft.named(LAST_YEAR)}. "
            "Give a --start within them, and as --years a number of years, such as 5."
        )
    for row in enrolled:
        row.update(first_year=first, last_year=last)
    when = f"each of years {draft.named(first)} to" if years > 1 else "year"
    more = "" if asked.start and asked.years else " For other years, give --start and --years."
    draft.say(f"People take part in {when} {draft.named(last)}.{more}")


def _own_values(
    draft: Draft, option: str, texts: Sequence[str], rows: Sequence[Row], needed: str, example: str
) -> dict[str, str]:
    values = {}
    for name, text in _by_programme(draft, option, texts).items():
        if text is None:
            raise RhsError(f"{option} {name} needs {needed}: {option} {name}={example}.")
        if all(row["programme"] != name for row in rows):
            raise RhsError(
                f"{option} names {name}, which is not in the plan. Add --programme {name}."
            )
        values[name] = text
    return values


def _costs(draft: Draft, texts: Sequence[str], rows: Sequence[Row]) -> dict[str, float]:
    currency, _ = money_unit(draft)
    given = _own_values(draft, "--cost", texts, rows, "the cost of one participant", "2000")
    return {
        name: in_currency(f"--cost {name}:", text, currency, typed.money)
        for name, text in given.items()
    }


def _rates(draft: Draft, texts: Sequence[str], rows: Sequence[Row]) -> dict[str, float]:
    given = _own_values(draft, "--success-rate", texts, rows, "the extra share who succeed", "6%")
    return {name: typed.share(f"--success-rate {name}:", text) for name, text in given.items()}


def _say_rates(draft: Draft, rates: dict[str, float | None]) -> None:
    for name, rate in rates.items():
        if rate is not None:
            draft.say(
                f"An extra {100 * rate:g}% succeed with {name}, over those who would have without "
                "it. That has no interval, and is marked as assumed."
            )


def _say_costs(draft: Draft, costs: dict[str, float | None]) -> None:
    currency, year = money_unit(draft)
    for name, cost in costs.items():
        if cost is not None:
            draft.say(f"A participant in {name} costs {cost:,.0f} {currency}, in {year} prices.")
    if None in costs.values():
        draft.say("A cost that you do not give is the catalogue's. For your own: --cost NAME=SUM.")
