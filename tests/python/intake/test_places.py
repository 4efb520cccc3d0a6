"""Counties and municipalities as people write them."""

import unicodedata

import pytest

from rhs.intake import areas, municipalities, places
from rhs.intake.places import Place

COUNTIES = {
    "Norrbottens län": ["Norrbotten", "NORRBOTTENS LÄN", "25", "SE332", "bd", "25 Norrbottens län"],
    "Skåne län": ["Region Skåne", "skane", "skane lan", unicodedata.normalize("NFD", "Skåne")],
    "Jämtlands län": ["Region Jämtland Härjedalen", "Jämtland-Härjedalen"],
    "Örebro län": ["Region Örebro län"],
    "Södermanlands län": ["Region Sörmland", "Sörmland", "Sörmlands län"],
    "Västra Götalands län": ["Västra Götalandsregionen", "VGR", " västra  götaland "],
    "Stockholms län": ["Region Stockholm", "01", "1", "Stockholm County"],
    "Värmlands län": ["S", "SE-S"],
}


def test_a_county_in_any_spelling():
    for county, spellings in COUNTIES.items():
        for text in spellings:
            assert places.meanings(text) == [Place(county)], text


@pytest.mark.parametrize(
    "text", ["Västra", "Norrland", "Region", "", "02", "25 Skåne", "0301 Oslo"]
)
def test_what_is_no_place(text):
    assert places.meanings(text) == []


def test_every_municipality_is_found_by_its_code_and_by_its_name():
    assert len(municipalities.names()) == 290
    for code, name in municipalities.names().items():
        for text in (code, code.lstrip("0"), name, f"{name} kommun", f"{int(code)} {name}"):
            assert places.meanings(text)[-1] == Place(areas.county(code[:2]), code), text
    others = ["Göteborgs Stad", "Falu kommun", "lulea", "Upplands Bro", "1917 Heby"]
    assert list(map(municipalities.code_of, others)) == ["1480", "2080", "2580", "0139", "0331"]


def test_a_populations_areas_are_read_together():
    assert places.locate(["Uppsala", "Skåne"])["Uppsala"] == Place("Uppsala län")
    assert places.locate(["Uppsala", "Håbo", "Habo", "Centrum"]) == {
        "Uppsala": Place("Uppsala län", "0380"),
        "Håbo": Place("Uppsala län", "0305"),
        "Habo": Place("Jönköpings län", "0643"),
    }
    assert list(places.locate(["Enkoping", "Habo"])) == ["Enkoping"]
    assert places.locate(["C", "D"]) == places.locate(["1", "2", "3"]) == {}


def test_codes_may_have_lost_their_zero_only_if_all_are_swedish():
    found = places.locate(["114", "764", "1280"])
    assert [place.county for place in found.values()] == [
        "Stockholms län",
        "Kronobergs län",
        "Skåne län",
    ]
    assert places.locate(["114", "101"]) == {}
    assert areas.area_key("114") == areas.area_key("0114 Upplands Väsby")


def test_the_registers_reading_stays_narrow():
    assert [areas.county(text) for text in ("M", "BD", "VGR")] == [None] * 3
