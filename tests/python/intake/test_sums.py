"""Sums of money as people type them."""

import pytest

from rhs.intake.numbers import UnreadableError
from rhs.intake.sums import Sum, read_sum

SUMS = {
    Sum(5e6): ["5000000", "5 000 000", "5\xa0000\xa0000", "5e6", "5,000,000", "5 miljoner", "5M"],
    Sum(5e6, "SEK"): ["5 MSEK", "5mnkr", "SEK 5 000 000", "5.000.000:-", "5 milj. kr per år"],
    Sum(2.5e6, "SEK"): ["2,5 mkr", "2.5 Mkr/år", "2 500 tkr", "0,0025 mdkr"],
    Sum(1234.5, "EUR"): ["1 234,50 €", "1.2345 kEUR"],
}


def test_a_sum_in_any_spelling():
    for expected, spellings in SUMS.items():
        for text in spellings:
            assert read_sum(text) == expected, text


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        (["5,000", "5.000", "1,250 mkr"], "ambiguous"),
        (["", "-5", "nan", "inf", "5%", "5 00", "5-6 mkr", "5 mil", "0", "SEK 5 EUR"], "above 0"),
        (["1e16", "1e999"], "too large"),
    ],
)
def test_refusals(texts, message):
    for text in texts:
        with pytest.raises(UnreadableError, match=message):
            read_sum(text)
