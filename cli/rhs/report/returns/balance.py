"""What a programme costs and saves one party, and the phrases that say so."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rhs.tabular.tables import Row
from rhs.wording.words import Words


@dataclass(frozen=True, kw_only=True)
class Balance:
    """What a programme costs and saves one party, as a mart's present values."""

    party: str
    currency: str | None
    spent: float
    disease_saved: float | None
    added_cost: float | None = None  # Care in the added years.
    net: float | None
    health: float  # QALYs gained, or years of life in a model that has no QALYs.
    cost_per_health: float | None
    even_year: int | None = None
    return_per_unit: float | None = None
    chance: float | None = None  # The share of the draws in which the balance is a gain.
    is_per_person: bool = False
    counting: str = (
        ""  # The key that says which costs of added years are counted, if a model has any.
    )
    missing: str = ""  # The key of the costs that are left out, and could turn a gain into a loss.

    def who(self, words: Words) -> str:
        return words.text(f"party_{self.party}")

    @property
    def outcome(self) -> str:
        if self.net is None or (self.missing and self.net >= 0):
            return "unknown"
        return "pays" if self.net >= 0 else "loses_so_far" if self.missing else "loses"

    def result(self, words: Words) -> str:
        """The balance in words. It is called a gain only when no cost that could undo it is missing."""
        if self.net is None:
            return words.text("verdict_no_savings")
        money = words.money(abs(self.net), self.currency)
        if self.is_per_person:
            money = words.text("verdict_per_person", money=money)
        key = "verdict_partial" if self.missing else "lead_balance"
        return words.signed(key, self.net, money=money, missing=words.text(self.missing))

    def breaks_even(self, words: Words, key: str = "lead_breaks_even_in") -> str:
        if self.outcome != "pays" or self.even_year is None:
            return ""
        return words.text(key, year=words.year(self.even_year))


def balance_of(
    returns: Row,
    intervals: Sequence[Row],
    *,
    party: str,
    disease_saved: float | None,
    added_cost: float | None,
    missing: str,
    counting: str = "",
) -> Balance:
    """From a row of a returns mart and its intervals. Those marts differ in how they split the savings."""
    chances = (r["probability_pays"] for r in intervals if r["measure"] == "net_present_value")
    return Balance(
        party=party,
        currency=returns["currency"],
        spent=returns["discounted_programme_cost"],
        disease_saved=disease_saved,
        added_cost=added_cost,
        net=returns["net_present_value"],
        health=returns["discounted_qalys"],
        cost_per_health=returns["icer"],
        even_year=returns["break_even_year"],
        return_per_unit=returns["return_per_unit"],
        chance=next(chances, None),
        counting=counting,
        missing=missing,
    )


def gets_back(ratio: float, currency: str | None, words: Words) -> str:
    """A return. Two decimals never round a loss up to breaking even."""
    shown = min(ratio, 0.99) if ratio < 1 else ratio
    coin = "krona" if currency == "SEK" else currency
    return words.signed("lead_gets_back", round(ratio, 9), ratio=words.number(shown, 2), coin=coin)


def chances_to_pay(chances: Mapping[str, float | None], words: Words) -> list[str]:
    """For whom a programme pays in how many draws."""
    parts = [
        words.text("lead_chance_for", chance=words.cell("probability", chance), who=who)
        for who, chance in chances.items()
        if chance is not None
    ]
    return [words.text("lead_chances", chances=words.listed(parts))] if parts else []
