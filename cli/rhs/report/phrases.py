"""Parts of sentences that several models share. None of them shows a negative amount."""

from collections.abc import Mapping

from rhs.model import Scenario
from rhs.tables import Row
from rhs.words import Words


def years(scenario: Scenario, words: Words) -> str:
    return span(scenario["first_year"], scenario["last_year"], words)


def span(first: int, last: int, words: Words) -> str:
    return words.text("one_year" if first == last else "many_years", first=first, last=last)


def amount(key: str, value: float, currency: str | None, words: Words) -> str:
    """A phrase about money, turned round when the amount is below zero."""
    return words.signed(key, value, money=words.money(abs(value), currency))


def counted(key: str, value: float, words: Words, **more: object) -> str:
    """The same for a number of cases, years or people."""
    return words.signed(key, value, number=words.roughly(abs(value)), **more)


def gets_back(ratio: float, currency: str | None, words: Words) -> str:
    """A return. Two decimals never round a loss up to breaking even."""
    shown = min(ratio, 0.99) if ratio < 1 else ratio
    coin = "krona" if currency == "SEK" else currency
    return words.signed("lead_gets_back", ratio, ratio=words.number(shown, 2), coin=coin)


def has_width(interval: Row) -> bool:
    """Draws that vary nothing still differ in their last digits."""
    width = interval["upper_95"] - interval["lower_95"]
    return bool(width > max(1e-9 * abs(interval["base_result"]), 1e-6))


def chances_to_pay(intervals: Mapping[str, Row], words: Words) -> list[str]:
    """For whom a programme pays in how many draws. Draws that vary nothing say nothing."""
    parts = [
        words.text(
            "lead_chance_for", chance=words.cell("probability", row["probability_pays"]), who=who
        )
        for who, row in intervals.items()
        if has_width(row)
    ]
    return [words.text("lead_chances", chances=words.listed(parts))] if parts else []


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def inside_sentence(keyword: str, words: Words) -> str:
    """A label inside a sentence. One that opens with an abbreviation keeps its capitals."""
    return inside(words.keyword(keyword))


def inside(text: str) -> str:
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]
