"""A sum of money as people type it: 5 000 000, 2,5 mkr or 500 tkr."""

import re
from dataclasses import dataclass

from rhs.intake import numbers
from rhs.intake.labels import fold
from rhs.intake.numbers import Spelling, UnreadableError

MULTIPLES = {
    1e3: "t k tusen thousand",
    1e6: "m mn milj miljon miljoner million millions",
    1e9: "md mdr mrd miljard miljarder bn billion",
}
FACTORS = {word: factor for factor, words in MULTIPLES.items() for word in words.split()}
CURRENCIES = {"kr": "SEK", "kronor": "SEK", ":-": "SEK", "€": "EUR", "euro": "EUR"}
CURRENCY = "|".join([*CURRENCIES, "sek", "eur", "usd", "gbp", "nok", "dkk", "isk", "chf"])
SUM = re.compile(
    rf"(?:(?P<before>{CURRENCY}) ?)?(?P<number>\d[\d .,'’]*?(?:e\+?\d+)?) ?"
    rf"(?:(?P<multiple>{'|'.join(FACTORS)})\.? ?)?(?:(?P<after>{CURRENCY})\.?)?"
    r"(?: ?(?:/|per |a |om )(?:år|året|year))?"
)
ADVICE = 'Write it as 5000000, "5 000 000", "2,5 mkr" or "500 tkr".'


@dataclass(frozen=True)
class Sum:
    amount: float
    currency: str | None = None  # If it was named.


def read_sum(text: str) -> Sum:
    found = SUM.fullmatch(fold(text))
    if not found or not numbers.is_number(found["number"]) or (found["before"] and found["after"]):
        raise UnreadableError(f"'{text}' is not a sum above 0. {ADVICE}")
    number = found["number"].strip()
    if numbers.AMBIGUOUS.fullmatch(number):
        whole = re.sub("[.,]", "", number)
        raise UnreadableError(
            f"'{text}' is ambiguous: {whole}, or a number with three decimals. {ADVICE}"
        )
    amount = round(numbers.read_number(number, Spelling()) * FACTORS.get(found["multiple"], 1), 2)
    if not 0 < amount <= numbers.LARGEST:
        raise UnreadableError(f"'{text}' is {'too large' if amount else 'not above 0'}. {ADVICE}")
    named = found["before"] or found["after"]
    return Sum(amount, CURRENCIES.get(named, named.upper()) if named else None)
