"""Where in Sweden an area lies, and the places that a typed name may mean.

People write a county in more ways than registers do, so this is wider than areas.county.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from rhs.intake import areas, municipalities
from rhs.intake.labels import fold

# A county's letters, and the names of its region that are not its own.
OTHER_NAMES = {
    "01": "ab, sll",
    "03": "c",
    "04": "d, sormland, sormlands",
    "05": "e",
    "06": "f",
    "07": "g",
    "08": "h",
    "09": "i",
    "10": "k",
    "12": "m, scania",
    "13": "n",
    "14": "o, vgr, vg",
    "17": "s",
    "18": "t",
    "19": "u",
    "20": "w",
    "21": "x",
    "22": "y",
    "23": "z, jamtland harjedalen, rjh",
    "24": "ac",
    "25": "bd",
}
TITLED = re.compile(r"(?:region |county of |se )?(.+?)(?: lan| county| ?region(?:en)?)?")


@dataclass(frozen=True)
class Place:
    county: str
    municipality: str | None = None  # Its code. None for the whole county.

    def __str__(self) -> str:
        if self.municipality is None:
            return self.county
        return f"{self.municipality} {municipalities.names()[self.municipality]}"

    def holds(self, other: "Place") -> bool:
        return self.county == other.county and self.municipality in (None, other.municipality)


def is_everywhere(text: str) -> bool:
    return bool(areas.NATION_LABEL.fullmatch(fold(text))) or fold(text) in ("all", "alla")


def meanings(text: str) -> list[Place]:
    """What a typed name may mean. Uppsala is a county and a municipality."""
    code = fold(text)
    found = [_county(text), _municipality(code.zfill(4) if code.isdecimal() else text)]
    return [place for place in found if place]


def locate(names: Iterable[str]) -> dict[str, Place]:
    """The places of a population's areas, where they can be told.

    Uppsala is a county among other counties, and a municipality among other municipalities.
    """
    known = list(names)
    # A population's own areas may be called A, B and C, or 1, 2 and 3.
    counties = {name: _county(name) for name in known if len(name) > 2}
    if len(counties) == len(known) and all(counties.values()):
        return {name: place for name, place in counties.items() if place}
    unclear = municipalities.unclear(known)
    found = {name: _municipality(name) or counties.get(name) for name in known}
    # Other countries have codes of three digits, so each must be a Swedish one without its zero.
    short = {name: _municipality(areas.with_lost_zero(name)) for name in known if name.isdecimal()}
    found |= short if all(short.values()) else {}
    return {name: place for name, place in found.items() if place and name not in unclear}


def _county(text: str) -> Place | None:
    titled = TITLED.fullmatch(areas.without_accents(fold(text)).replace("-", " "))
    name = titled[1] if titled else ""
    codes = (code for code, others in OTHER_NAMES.items() if name in others.split(", "))
    county = areas.county(text) or areas.county(next(codes, name))
    return Place(county) if county else None


def _municipality(text: str) -> Place | None:
    code = municipalities.code_of(text)
    county = code and areas.county_of_municipality(code)
    return Place(county, code) if county else None
