"""Swedish counties by code, NUTS code or name."""

import csv
import re
import unicodedata
from functools import cache

from rhs import project
from rhs.intake.labels import fold, is_total

NATION = "Riket"
NATION_LABEL = re.compile(
    r"((0+|se|se0) )?((hela )?riket|hel[ae] landet|koko maa|whole country|sverige|sweden)|00+|se|swe"
)
CODED = re.compile(r"(\d{1,4}|se\d{3})(?: +(.*))?")


def is_nation(label: str) -> bool:
    return bool(NATION_LABEL.fullmatch(fold(label))) or is_total(label)


def county(label: str, *, by_bare_name: bool = True) -> str | None:
    """The county that a label names. A bare name, such as Uppsala, may be a municipality too."""
    text = fold(label)
    if coded := CODED.fullmatch(text):
        by_code = _counties().get(coded[1].zfill(2))
        return by_code if not coded[2] or by_code == county(coded[2]) else None
    name = re.sub(r"^region | (län|county)$", "", text)
    if name == text and not by_bare_name:
        return None
    return _counties().get(_stem(name))


def county_of_municipality(label: str) -> str | None:
    """The county of a municipality that is written with its four-digit code."""
    coded = CODED.fullmatch(fold(label))
    return _counties().get(coded[1][:2]) if coded and re.fullmatch(r"\d{4}", coded[1]) else None


def with_lost_zero(label: str) -> str:
    """A spreadsheet makes the municipality code 0114 the number 114."""
    return f"0{label}" if len(label) == 3 and label.isdecimal() else label


def area_key(label: str) -> str:
    """The same for every way of writing one area, leaving bare county names aside."""
    coded = CODED.fullmatch(with_lost_zero(fold(label)))
    if coded and county_of_municipality(coded[0]):
        return coded[1]
    return county(label, by_bare_name=False) or fold(label)


def without_accents(text: str) -> str:
    return unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode()


def all_counties() -> set[str]:
    return set(_counties().values())


@cache
def _counties() -> dict[str, str]:
    with project.packaged_seeds()["counties"].open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    return {
        key: row["area"]
        for row in rows
        for key in (row["county_code"], row["nuts3_code"].lower(), _stem(row["area"][:-4]))
    }


def _stem(name: str) -> str:
    """English exports drop the genitive s, and sometimes the accents."""
    return without_accents(name.lower()).removesuffix("s")
