"""The currency and the price year of a new scenario's results, and sums that are typed in them."""

from collections.abc import Callable

import pandas as pd

from rhs.editing import parameter_sets
from rhs.errors import RhsError
from rhs.intake.numbers import UnreadableError
from rhs.intake.sums import Sum, read_sum
from rhs.new_scenario.draft import Draft

UNIT = ["parameter_set", "currency", "price_year"]


def settle_price_year(draft: Draft) -> None:
    """A set whose own costs are newer than those it inherits needs one price year for them all."""
    years = _costs(draft)["price_year"]
    if draft.scenario["price_year"] is None and years.nunique() > 1:
        draft.scenario["price_year"] = years.max()
        draft.say(
            f"Its costs are from several years, so all are restated in {years.max():.0f} prices."
        )


def money_unit(draft: Draft) -> tuple[str, int]:
    costs = _costs(draft).dropna()
    if costs.empty:
        raise RhsError(
            f"{draft.scenario['parameter_set']} has no costs to set a programme against. Add them "
            "to disease_costs.csv, or choose another --parameter-set."
        )
    nearest = costs.iloc[0]
    return nearest["currency"], int(draft.scenario["price_year"] or nearest["price_year"])


def typed_sum(option: str, text: str) -> Sum:
    try:
        return read_sum(text)
    except UnreadableError as error:
        raise RhsError(f"{option} {error}") from None


def in_currency(
    option: str, text: str, currency: str, read: Callable[[str, str], Sum] = typed_sum
) -> float:
    money = read(option, text)
    if money.currency not in (None, currency):
        raise RhsError(
            f"{option} '{text}' is in {money.currency}, and the results are in {currency}. Give the "
            f"sum in {currency}."
        )
    return money.amount


def _costs(draft: Draft) -> pd.DataFrame:
    """The units of every cost that it has or inherits, the nearest set's first."""
    frames = [seed.frame for seed in draft.inputs.values() if set(UNIT) <= set(seed.frame)]
    costs = pd.concat(frame[UNIT] for frame in frames if len(frame))
    sets = parameter_sets.lineage(draft.inputs, draft.scenario["parameter_set"])
    return pd.concat(costs[costs["parameter_set"] == name] for name in sets)
