"""Parts of sentences that several models share. None of them shows a negative amount."""

from collections.abc import Callable, Iterable

from rhs.model_interface.views import Scenario
from rhs.tabular.tables import Row
from rhs.wording.words import Words


def years(scenario: Scenario, words: Words) -> str:
    return span(scenario["first_year"], scenario["last_year"], words)


def span(first: int, last: int, words: Words) -> str:
    key = "one_year" if first == last else "many_years"
    return words.text(key, first=words.year(first), last=words.year(last))


def amount(
    key: str, value: float, currency: str | None, words: Words, digits: int | None = None
) -> str:
    """A phrase about money, turned round when the amount is below zero by more than rounding."""
    money = words.money(abs(value), currency, digits)
    return words.signed(key, round(value, digits or 0), money=money)


def counted(key: str, value: float, words: Words, **more: object) -> str:
    """The same for a number of cases, years or people."""
    return words.signed(key, round(value, 3), number=words.roughly(abs(value)), **more)


def from_to(low: str, high: str, words: Words) -> str:
    """Two ends that read alike are one figure."""
    return low if low == high else words.text("from_to", low=low, high=high)


def ranging(key: str, ends: Iterable[float], write: Callable[[float], str], words: Words) -> str:
    """A phrase about a range. One below zero is turned round, and one across it takes key_mixed."""
    shown = [0 if write(abs(end)) == write(0) else end for end in ends]
    low, high = min(shown), max(shown)
    if low < 0 < high:
        return words.text(f"{key}_mixed", low=write(-low), high=write(high))
    near, far = map(write, sorted([abs(low), abs(high)]))
    return words.signed(key, low, amount=from_to(near, far, words))


def money_range(key: str, ends: Iterable[float], currency: str | None, words: Words) -> str:
    return ranging(key, ends, lambda end: words.money(end, currency), words)


def limits(interval: Row) -> tuple[float, float]:
    return interval["lower_95"], interval["upper_95"]


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def inside_sentence(keyword: str, words: Words) -> str:
    """A label inside a sentence. One that opens with an abbreviation keeps its capitals."""
    text = words.keyword(keyword)
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]
