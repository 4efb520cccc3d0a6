"""Figures as people read them."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rhs.intake.seeds import records
from rhs.report import phrases
from rhs.wording.words import Words, adding_up

# The publications' own titles and authors.
TITLES = re.compile(
    r"technical report|Feldman|Gandjour A|parsimonious|BMC|Anderson|risk profiles|Journal"
)


@settings(derandomize=True, database=None)
@given(st.lists(st.lists(st.floats(-1e12, 1e12), min_size=3, max_size=3), min_size=1, max_size=4))
def test_rounded_amounts_add_up_and_stay_close(sums):
    digits, rounded = adding_up(sums)
    largest = max(abs(amount) for parts in sums for amount in [*parts, sum(parts)])
    for parts, shown in zip(sums, rounded, strict=True):
        assert sum(shown) == round(sum(parts), digits)
        assert shown == pytest.approx(parts, abs=max(0.0051 * largest, 1.5))


@pytest.mark.parametrize(
    ("ends", "expected"),
    [
        ((273, 535), "273 to 535 years of life gained"),
        ((344.1, 344.2), "344 years of life gained"),
        ((-925, -473), "473 to 925 years of life lost"),
        ((-12, 30), "from 12 years of life lost to 30 gained"),
        ((-1e-11, 1e-11), "0 years of life gained"),
    ],
)
def test_a_range_follows_its_sign(ends, expected):
    words = Words(models=["projection"])
    assert phrases.ranging("range_years", ends, words.roughly, words) == expected


def test_swedish_figures_have_no_english_separator():
    assert Words("sv").cell("upper_limit", 185013) == "185\xa0013"
    assert Words("sv").cell("lower_limit", -0.125) == "−0,125"


def test_the_shipped_notes_have_their_swedish(inputs):
    words = Words("sv", ["metabolic"])
    notes = [
        row[name] for row in records(inputs["sources"].frame) for name in ("citation", "location")
    ]
    notes += [text for text in inputs["parameter_sets"].frame.description if "Analysis" in text]
    sentences = {
        part for note in filter(None, notes) for part in words.translated(note).split(". ")
    }
    english = re.compile(r"\b(the|of|and|by|from|with|is|Table|Sweden)\b")
    assert [part for part in sentences if english.search(part) and not TITLES.search(part)] == [
        "Modelling direct costs, and Injury costs"
    ]
    assert Words().translated(notes[0]) == notes[0]
