"""An import is compared with what the workspace knows, whatever the file's words say."""

import pytest

from support import importing
from support.importing import export_of

COMMAND = ["import", "population", "f.csv", "--population-id", "p"]


def people(inputs, factors, title=""):
    """Each area has its county's people of 2020 times a factor. The nation has all of them."""
    known = inputs["population"].frame.query("population_id == 'counties_2020'")
    lines = [title, "region;kön;ålder;2024"]
    for (area, county), factor in factors.items():
        rows = known[known["area"] == county] if county else known
        sums = rows.groupby(["sex", "age_group"])["persons"].sum()
        lines += [f"{area};{sex};{ages};{n * factor:.4f}" for (sex, ages), n in sums.items()]
    return "\n".join(lines)


SKANE, GOTLAND = ("12 Skåne län", "Skåne län"), ("09 Gotlands län", "Gotlands län")
NATION, MALMO, ISLAND = (
    ("Sweden", ""),
    ("1280 Malmö", "Skåne län"),
    ("0980 Gotland", "Gotlands län"),
)


@pytest.mark.parametrize(
    ("factors", "outcome"),
    [
        ({SKANE: 1.1, GOTLAND: 0.9}, "taken"),
        ({NATION: 0.8}, "taken"),
        ({MALMO: 0.25}, "taken"),
        ({("Elsewhere", "Skåne län"): 1e-3}, "taken"),
        ({SKANE: 2}, "warned"),
        ({SKANE: 0.02}, "warned"),
        ({SKANE: 1e-3, GOTLAND: 0.03}, "warned"),
        ({SKANE: 1e-3}, "doubted"),
        ({SKANE: 1e-6}, "doubted"),
        ({SKANE: 1e3}, "doubted"),
        ({SKANE: 1, GOTLAND: 1e-3}, "doubted"),
        ({NATION: 1e-3}, "doubted"),
        ({MALMO: 250}, "doubted"),
        ({ISLAND: 1e-3}, "doubted"),
    ],
)
def test_people(inputs, tmp_path, factors, outcome):
    export = export_of(tmp_path, people(inputs, factors))
    importing.population(export, inputs)
    is_warned = "whom the file counts" in " ".join(export.warnings)
    assert outcome == ("doubted" if export.doubts else "warned" if is_warned else "taken")


def test_one_sex_is_compared_with_that_sex(inputs, tmp_path):
    export = export_of(tmp_path, people(inputs, {SKANE: 1}))
    importing.population(export, inputs, sex="female")
    assert not export.doubts and not export.warnings


def test_both_ways_out_for_a_county_with_a_thousandth_of_its_people(space, inputs):
    space.file("f.csv", people(inputs, {SKANE: 1e-3}))
    refusal = space.rhs(*COMMAND, code=1).text
    assert "f.csv, column area: Skåne län gets 1,055 people, and has about 1,054,836" in refusal
    assert "write 'In thousands'" in refusal and "give --force" in refusal
    assert not (space.root / "seeds").exists()
    assert "1,055 people in 1 area" in space.rhs(*COMMAND, "--force").text
    # What was forced is not taken for the county's real size.
    space.file("f.csv", people(inputs, {SKANE: 1e-3}, "In thousands"))
    assert "1,054,836 people in 1 area" in space.rhs(*COMMAND).text


def index(inputs, growth, first=2015, base=100):
    """The stored index from a year on, with another base, and so much more growth a year."""
    known = inputs["price_index"].frame.set_index("year")["price_index"].loc[first:]
    figures = {
        int(y): base * v / known[first] * (1 + growth) ** (y - first) for y, v in known.items()
    }
    return "\n".join(["år;värde", *(f"{year};{value:.4f}" for year, value in figures.items())])


@pytest.mark.parametrize(
    ("growth", "first", "more", "currency", "is_doubted"),
    [
        (0, 1990, "", "SEK", False),
        (-0.01, 2015, "", "SEK", False),
        (0.03, 2015, "", "SEK", True),
        (0.03, 2024, "", "SEK", False),
        (0.08, 2024, "", "SEK", True),
        (0, 2025, "\n2026;104", "SEK", False),
        (0, 2025, "\n2026;140", "SEK", True),
        (0.3, 2015, "", "TRY", False),
    ],
)
def test_yearly_changes(inputs, tmp_path, growth, first, more, currency, is_doubted):
    export = export_of(tmp_path, index(inputs, growth, first) + more)
    importing.cpi(export, inputs, currency)
    assert bool(export.doubts) == is_doubted


def test_spending_is_no_price_index_by_its_words_or_by_its_figures(space):
    rows = [f"Million euro,Health spending,{2021 + n},{v}" for n, v in enumerate([50, 56, 61, 70])]
    space.file("f.csv", "\n".join(["Unit,Indicator,Year,Value", *rows]))
    assert "is not consumer prices" in space.rhs("import", "cpi", "f.csv", code=1).text
    named = ["import", "cpi", "f.csv", "--where", "Indicator=Health spending"]
    refusal = space.rhs(*named, code=1).text
    assert "change by +14.8% in 2024, and the stored index by +2.8%" in refusal
    assert "The unit is 'Million euro'" in refusal and not (space.root / "seeds").exists()
    assert "Wrote" in space.rhs(*named, "--force").text
