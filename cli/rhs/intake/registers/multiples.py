"""Multipliers, in words and in figures: thousands, 1000 persons, x 1 000, 10^3."""

import re
from collections.abc import Iterable, Iterator

from rhs.intake.labels import fold
from rhs.intake.registers.measures import MONEY

WORDS = {
    "hundreds?|hundratal": 2,
    "thousands?|ths|tusental|tusen|tusinde?r?|tuhat(ta)?": 3,
    "millions?|miljon(er|tal|aa)?|millioner|mio": 6,
    "billions?|miljard(er)?": 9,
}
TIMES = {"ten |tens of |tio": 1, "hundred |hundreds of |hundra": 2}
IN_WORDS = rf"\b(?P<times>{'|'.join(TIMES)})?(?P<word>{'|'.join(WORDS)})\b"
POWER = r"\b10 ?(?:\^|\*\*) ?(?P<power>-?\d\d?)\b"
IN_FIGURES = r"(?<![\d.,])(?P<figures>(?:10{0,2}|(?<!\d )['’]?)(?:[ ,.]?000)+|100)(?![.,]?\d)"
AMOUNT = re.compile(rf"{IN_WORDS}|{POWER}|{IN_FIGURES}")
# What stands before an amount that is a rate's base, a limit or a rounding.
NO_MULTIPLIER = re.compile(
    r"(\b(per|pr|(?<!units )(?<!multiples )of|av|over|över|under|than|least|minst|with|med|nearest"
    r"|närmaste|to|till)\.?|[/<>≥≤]|\d ?[-=]) ?(an? |one |every |whole |hela )?$"
)
# Here and below, # stands for the amount.
OF_MONEY = re.compile(rf"\b({MONEY}),? #|#s? (of )?({MONEY})\b")
PEOPLE = r"pers|people|inhab|inv\b|invånare|indiv|pop|henk|as\b|cases|fall|deaths|döda"
# Figures are a multiplier after in or x, before a word for people, and alone between brackets.
LEADS = re.compile(r"(\b(in|i|x|of)|[×*]) ?$")
FOLLOWS = re.compile(
    rf"['’]?s\b|.tal\b| ?({PEOPLE})(?!\w* (or|and|eller|och) (more|over|fler|mer))"
)
ALONE = re.compile(r"(^|[(\[,;:]) ?#($| ?[)\],;])")


def powers_of_ten(texts: Iterable[str], *, in_words: bool = False) -> set[int]:
    """3 where the texts say that counts are in thousands."""
    return {power for text in texts for power in _powers(_plain(text), in_words)}


def is_power(text: str) -> bool:
    return bool(re.fullmatch(POWER, text))


def has_other_number(unit: str) -> bool:
    """True for a unit that starts with a number which is no multiplier, as 12 persons does."""
    return bool(re.match(rf"(x ?)?\d[\d ,.]*({PEOPLE}|$)", fold(unit))) and not powers_of_ten(
        [unit]
    )


def _plain(text: str) -> str:
    return fold(text.replace("10³", "10^3").replace("10⁶", "10^6")).replace("_", " ")


def _powers(text: str, in_words: bool) -> Iterator[int]:
    for found in AMOUNT.finditer(text):
        before, after = text[: found.start()], text[found.end() :]
        if NO_MULTIPLIER.search(before) or OF_MONEY.search(f"{before}#{after}"):
            continue
        if found["word"]:
            yield _look_up(WORDS, found["word"]) + _look_up(TIMES, found["times"] or "")
        elif found["power"]:
            yield int(found["power"])
        elif after[1:4] == "tal" or (not in_words and _is_unit(before, found["figures"], after)):
            yield found["figures"].count("0")


def _is_unit(before: str, figures: str, after: str) -> bool:
    # 100 is more often an age or an index's base.
    is_set_apart = figures != "100" and (LEADS.search(before) or ALONE.search(f"{before}#{after}"))
    return bool(is_set_apart or FOLLOWS.match(after))


def _look_up(powers: dict[str, int], word: str) -> int:
    return next((power for pattern, power in powers.items() if re.fullmatch(pattern, word)), 0)
