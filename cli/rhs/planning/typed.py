"""Figures of a programme as people type them."""

import re

from rhs.errors import RhsError
from rhs.intake import numbers
from rhs.intake.numbers import Spelling, UnreadableError
from rhs.intake.sums import Sum
from rhs.new_scenario.money import typed_sum

SIGNED = r"-?[\d.,]+ ?%?"


def pair(option: str, text: str) -> tuple[str, str | None]:
    """NAME=VALUE, or the name alone."""
    name, equals, value = text.rpartition("=")
    if equals and not (name.strip() and value.strip()):
        raise RhsError(f"{option} '{text}' lacks a part. Write it as {option} cytisine=1500.")
    return (name.strip(), value.strip()) if equals else (text.strip(), None)


def number(option: str, text: str, example: str, *, is_count: bool = False) -> float:
    bare = numbers.plain(text)
    if not numbers.is_number(text) or bare.endswith("%"):
        raise RhsError(f"{option} '{text}' is not a plain number. Write it as {example}.")
    if numbers.AMBIGUOUS.fullmatch(bare) and (is_count or "," in bare):
        whole = re.sub("[.,]", "", bare)
        raise RhsError(
            f"{option} '{text}' is ambiguous: {whole}, or a number with three decimals. Write it "
            f"as {example}."
        )
    try:
        value = numbers.read_number(text, Spelling())
    except UnreadableError as error:
        raise RhsError(f"{option} {error}") from None
    if is_count and (value < 0 or not value.is_integer()):
        raise RhsError(f"{option} '{text}' is not a whole number of people. Write it as {example}.")
    return value


def share(option: str, text: str) -> float:
    """12% or 0.12. A bare 1 could be either everybody or one per cent."""
    bare = numbers.plain(text)
    if bare.endswith("%"):
        value = round(number(option, bare[:-1], "12% or 0.12") / 100, 12)
        if abs(value) > 1:
            raise RhsError(f"{option} {text} is more than everybody. Give at most 100%.")
        return value
    value = number(option, text, "12% or 0.12")
    if abs(value) >= 1:
        raise RhsError(
            f"{option} {text} needs its per cent sign. Write {bare}%, or the fraction "
            f"{value / 100:g}.{' For everybody, write 100%.' * (value == 1)}"
        )
    return value


def money(option: str, text: str) -> Sum:
    """A programme may be free, and a budget empty."""
    if re.fullmatch(r"0+([.,]0*)?( ?(kr|sek))?", numbers.plain(text)):
        return Sum(0)
    return typed_sum(option, text)


def span(option: str, text: str, example: str) -> tuple[str, str]:
    found = re.fullmatch(rf"({SIGNED}) ?(?:-|to|till|;|\.\.) ?({SIGNED})", numbers.plain(text))
    if not found:
        raise RhsError(f"{option} '{text}' is unclear. Write both ends, as in {option} {example}.")
    return found[1].strip(), found[2].strip()
