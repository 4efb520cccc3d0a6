"""Whether a programme pays, in the same words for every model."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rhs.model_interface.parts import Account, Verdict
from rhs.model_interface.views import Scenario
from rhs.report import phrases
from rhs.tabular.tables import Row
from rhs.wording.words import Words, adding_up

OUTCOMES = ("loses", "loses_so_far", "unknown", "pays")  # In the order that they are told.
ITEMS = ("account_diseases", "account_added", "account_programme", "account_balance")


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
    is_per_person: bool = False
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

    def breaks_even(self, words: Words) -> str:
        is_told = self.outcome == "pays" and self.even_year is not None
        return words.text("lead_breaks_even_in", year=self.even_year) if is_told else ""


def balance_of(
    returns: Row, party: str, disease_saved: float | None, added_cost: float | None, missing: str
) -> Balance:
    """From a row of a returns mart. Those differ only in how they split the savings."""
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
        missing=missing,
    )


def judged_effects(costs: dict[str, float], targeted: Iterable[str]) -> list[str]:
    """The effects to give a verdict on, from what each is set against.

    The joint effect would credit the programmes with a target that nobody pays for.
    """
    own = {factor: cost for factor, cost in costs.items() if cost and factor != "joint"}
    joint = costs.get("joint") or 0
    if joint and (joint > sum(own.values()) + 0.5 or own.keys() >= set(targeted)):
        return ["joint"]
    return sorted(own, key=lambda factor: -own[factor])


def judged_parties(payers: Sequence[Balance], purse: Balance) -> list[Balance]:
    """Those who pay, the largest first. Where no one of them bears the whole cost, the public purse too."""
    paying = sorted((payer for payer in payers if payer.spent), key=lambda payer: -payer.spent)
    return paying if paying and paying[0].spent > purse.spent - 0.5 else [*paying, purse]


def programme_name(factor: str, is_alone: bool, words: Words) -> str:
    key = "the_programme" if is_alone or factor == "joint" else "the_programme_for"
    return words.text(key, risk_factor=phrases.inside_sentence(factor, words))


def programme_cost(factor: str, purse: Balance, words: Words) -> str:
    return words.text(
        "lead_all_programmes" if factor == "joint" else "lead_one_programme",
        risk_factor=phrases.inside_sentence(factor, words),
        money=words.money(purse.spent, purse.currency),
    )


def terms_of(scenario: Scenario, words: Words) -> list[str]:
    """What the balance of a scenario with targets rests on."""
    years, first = phrases.years(scenario, words), scenario["first_year"]
    late = [words.text("verdict_first_year", year=first)] if first > 1 else []
    return [words.text("verdict_terms", years=years, basis=scenario.basis(words)), *late]


def verdict(
    programme: str,
    judged: Sequence[Balance],
    others: Sequence[Balance],
    terms: Sequence[str],
    words: Words,
    health: str = "qaly",
) -> Verdict:
    """The headline is about the judged parties. The others stand beside them, in smaller words."""
    others = [balance for balance in others if balance not in judged]
    headline = [*_outcomes(programme, judged, words), *_health(judged, health, words)]
    details = [
        words.text(
            "verdict_party",
            who=balance.who(words),
            result=balance.result(words),
            even=balance.breaks_even(words),
        )
        for balance in [*(judged if judged[1:] else []), *others]
    ]
    if not judged[1:] and judged[0].breaks_even(words):
        details.insert(0, words.text("verdict_even", year=judged[0].even_year))
    details = [*map(phrases.capitalised, details), *terms]
    if health == "qaly":
        gained = judged[0].health
        details.append(
            words.signed("verdict_qalys", round(gained, 6), number=words.precisely(gained))
        )
    return Verdict(headline, details, _account([*judged, *others], words))


def _outcomes(programme: str, judged: Sequence[Balance], words: Words) -> list[str]:
    if len(judged) == 1:
        (only,) = judged
        key = f"verdict_{only.outcome}".removesuffix("_so_far")
        said = words.text(key, programme=programme, who=only.who(words))
        return [phrases.capitalised(f"{said}: {only.result(words)}.")]
    sentences: list[str] = []
    for outcome in OUTCOMES:
        if names := [balance.who(words) for balance in judged if balance.outcome == outcome]:
            subject = words.text("verdict_it") if sentences else programme
            said = words.text(f"verdict_{outcome}", programme=subject, who=words.listed(names))
            sentences.append(phrases.capitalised(f"{said}."))
    return sentences


def _health(judged: Sequence[Balance], unit: str, words: Words) -> list[str]:
    """What health costs the party that loses the most, or else that there is none to be had."""
    gained = judged[0].health
    if round(gained, 6) < 0:
        return [words.text(f"verdict_{unit}_lost", number=words.precisely(-gained))]
    if not (losers := [balance for balance in judged if (balance.net or 0) < 0]):
        return []
    worst = min(losers, key=lambda balance: balance.net or 0)
    if worst.cost_per_health is None:
        return [] if round(gained, 6) else [words.text("verdict_no_health")]
    money = words.money(worst.cost_per_health, worst.currency)
    return [words.text(f"verdict_per_{unit}", who=worst.who(words), money=money)]


def _account(balances: Sequence[Balance], words: Words) -> Account:
    digits, columns = adding_up(
        [[b.disease_saved or 0, -(b.added_cost or 0), -b.spent] for b in balances]
    )
    is_large = max(abs(amount) for column in columns for amount in column) >= 1e6
    size, decimals = (1e6, max(0, digits + 6)) if is_large else (1, 0)

    def cells(balance: Balance, parts: Sequence[float]) -> list[str]:
        stated = (balance.disease_saved, balance.added_cost, balance.spent, balance.net)
        shown = [
            words.text("not_counted") if known is None else words.number(amount / size, decimals)
            for known, amount in zip(stated, [*parts, sum(parts)], strict=True)
        ]
        if balance.missing and balance.added_cost is not None:
            shown[1] = words.text("account_partly", amount=shown[1])
        return shown

    currency = words.currency(balances[0].currency)
    scale = words.text("axis_millions" if is_large else "axis_units", currency=currency)
    rows = dict(zip(ITEMS, zip(*map(cells, balances, columns), strict=True), strict=True))
    if all(balance.added_cost is None for balance in balances):
        del rows["account_added"]
    return Account(
        words.text("account_caption", scale=scale).removesuffix(", "),
        [phrases.capitalised(balance.who(words)) for balance in balances],
        {words.text(item): shown for item, shown in rows.items()},
    )
