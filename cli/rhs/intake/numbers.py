"""Numbers, in whichever way they are spelt."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rhs.intake.coded import Coded, Texts

MISSING = {"", ".", "..", "...", "--", "-", "n/a", "na", "null"}
DECIMAL_MARKS = {"comma": ",", "point": "."}
PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d{1,3})?", re.ASCII)
GROUPED = re.compile(
    r"([+-]?[1-9]\d{0,2}([ .,'’])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d*))?", re.ASCII
)
AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
# A spreadsheet's errors, as English and Swedish Excel show them and save them in a CSV file.
ERROR = re.compile(
    r"#(N/A|DIV/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!"
    r"|SAKNAS!|DIVISION/0!|VÄRDEFEL!|REFERENS!|NAMN\?|OGILTIGT!|SKÄRNING!)"
)
ONE_DIGIT = bytes.maketrans(b"23456789", b"1" * 8)
DASHES = str.maketrans(dict.fromkeys("\u2212\u2010\u2011\u2012\u2013\u2014\xad", "-"))
LARGEST = 1e15  # As in the macro seed_rules. Products of larger numbers may overflow.


class UnreadableError(ValueError):
    """A cell that cannot be read. The message says why, and how to mend it."""


@dataclass(frozen=True)
class Spelling:
    """What is known of how a column spells its numbers."""

    decimal_mark: str | None = None
    # 1.234 has a decimal point unless the column or the file gives cause for doubt.
    doubts_point: bool = False
    # What 12 % means: a fraction (0.12), a percentage (12), or a mistake.
    percent_exponent: int | None = None


def plain(text: str) -> str:
    """A text with ordinary digits, dashes and spaces, in lower case."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(DASHES)
    return text.strip().lower()


def as_typed(text: str) -> str:
    """A workbook's cell as text: without the exponent e0 that marks its stored numbers."""
    return text[:-2] if re.fullmatch(r"-?\d+\.\d+e0", text) else text


def is_number(text: str) -> bool:
    bare = plain(text).removesuffix("%").strip()
    return bool(PLAIN.fullmatch(bare) or GROUPED.fullmatch(bare))


def shapes(texts: Iterable[str]) -> list[str]:
    """The texts with every digit but 0 as 1. A million numbers have few shapes, and as good ones."""
    return "\0".join(texts).encode(errors="replace").translate(ONE_DIGIT).decode().split("\0")


def decimal_mark(texts: Iterable[str]) -> str | None:
    """The decimal mark, if the texts show one and only one."""
    marks = set()
    for text in set(shapes(texts)):
        if "," not in text and "." not in text:
            continue
        bare = plain(text).removesuffix("%").strip()
        if AMBIGUOUS.fullmatch(bare) or bare.endswith("e0"):
            continue
        if grouped := GROUPED.fullmatch(bare):
            marks.add(grouped[3] or {",": ".", ".": ","}[grouped[2]])
        elif PLAIN.fullmatch(bare):
            marks.add("," if "," in bare else ".")
    return marks.pop() if len(marks) == 1 else None


def read_number(text: str, spelling: Spelling) -> float:
    """A cell's number, or NaN when it is marked as missing."""
    bare = plain(text)
    if bare in MISSING:
        return math.nan
    exponent = 0
    if bare.endswith("%"):
        if spelling.percent_exponent is None:
            raise UnreadableError(f"'{text}' is a percentage, which this column does not take.")
        bare, exponent = bare[:-1].strip(), spelling.percent_exponent
    digits, _, power = _digits(bare, text, spelling).partition("e")
    value = float(f"{digits}e{int(power or 0) + exponent}")
    if math.isinf(value):
        raise UnreadableError(f"'{text}' is too large to be a number.")
    return value


def read_simple(texts: Texts, spelling: Spelling) -> NDArray[np.float64]:
    """Many numbers at once, where they are only digits and the decimal mark. The others give NaN."""
    mark = spelling.decimal_mark
    simple = re.compile(rf"[01]{{1,30}}(?:{re.escape(mark)}[01]+)?" if mark else "[01]{1,30}")
    values = np.full(len(texts), np.nan)
    if len(texts) and (chosen := Coded.of(shapes(texts)).test(simple.fullmatch)).any():
        values[chosen] = np.array(" ".join(texts[chosen]).replace(",", ".").split(), dtype=float)
    return values


def _digits(bare: str, text: str, spelling: Spelling) -> str:
    if ambiguous := AMBIGUOUS.fullmatch(bare):
        mark = spelling.decimal_mark
        if mark is None and (ambiguous[1] == "," or spelling.doubts_point):
            whole = bare.replace(ambiguous[1], "")
            raise UnreadableError(
                f"'{text}' is ambiguous: {whole}, or a number with three decimals. Write it without "
                "a thousands separator, or give --decimal comma or --decimal point."
            )
        return bare.replace(ambiguous[1], "." if ambiguous[1] == (mark or ".") else "")
    if PLAIN.fullmatch(bare):
        return bare.replace(",", ".")
    if grouped := GROUPED.fullmatch(bare):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}"
    raise UnreadableError(f"'{text}' is not a number. Write the number alone, such as 1234.5.")


def write_number(value: float) -> str:
    """The spelling that every reader, plain dbt included, takes in one way only."""
    if float(value).is_integer() and abs(value) < 1e15:
        return str(int(value))
    text = repr(float(value))
    return f"{text}0" if AMBIGUOUS.fullmatch(text) else text
