"""A verdict: its headline, its details and its account."""

from collections.abc import Sequence

from rhs.model_interface.parts import Account, Verdict
from rhs.report import phrases
from rhs.report.returns.balance import Balance
from rhs.wording.words import Words, adding_up

OUTCOMES = ("loses", "loses_so_far", "unknown", "pays")  # In the order that they are told.
ITEMS = ("account_diseases", "account_added", "account_programme", "account_balance")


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
    # The purse is the sum of the rest.
    parties = sorted([*judged, *others], key=lambda balance: balance.party == "public")
    headline = [*_outcomes(programme, judged, words), *_health(judged, health, words)]
    details = [
        words.text(
            "verdict_party",
            who=balance.who(words),
            result=balance.result(words),
            even=balance.breaks_even(words),
        )
        for balance in (parties if judged[1:] else others)
    ]
    if not judged[1:] and (even := judged[0].breaks_even(words, "verdict_even")):
        details.insert(0, even)
    details = [*map(phrases.capitalised, details), *terms]
    if health == "qaly":
        gained = judged[0].health
        details.append(
            words.signed("verdict_qalys", round(gained, 6), number=words.precisely(gained))
        )
    return Verdict(headline, details, _account(parties, words))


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
