"""Figures that are left out because others cover them must agree with those others."""

from itertools import product
from random import Random

import pytest
from pytest import approx

from rhs.errors import RhsError
from rhs.importers.population import import_population
from rhs.intake import areas
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.reading import read_export
from support import importing
from support.importing import export_of
from support.layouts import LAYOUTS, Cube, workbook

PEOPLE = {"0-17": 2013, "18-44": 3507, "45-64": 2511, "65-84": 1702, "85+": 304}
TOTAL = sum(PEOPLE.values())


def by_age(figures, title="", more=""):
    rows = [f"{ages};{sex};{n}" for sex in ("män", "kvinnor") for ages, n in figures.items()]
    return "\n".join([title, "", "ålder;kön;2020", *rows, more])


def by(name, factors):
    cells = product(factors.items(), ("män", "kvinnor"), PEOPLE.items())
    rows = [f"{label};{sex};{ages};{n * factor}" for (label, factor), sex, (ages, n) in cells]
    return "\n".join([f"{name};kön;ålder;2020", *rows])


def both_sexes(factor):
    return "\n".join(f"{ages};totalt;{n * factor}" for ages, n in PEOPLE.items())


def objections(folder, inputs, text):
    export = export_of(folder, text)
    import_population(export, inputs, Choices(), "p", all_ages=True)
    return " ".join(str(doubt) for doubt in export.doubts if ", but " in doubt.message)


COUNTIES = dict.fromkeys(sorted(areas.all_counties()), 10)
DISAGREE = {
    "empty narrow bands": (
        by_age(PEOPLE | {"85-94": 0, "95+": 0}),
        r"line 8, column 2020: The figure for 85+, män is 304, but 85-94, 95+ add up to 0",
    ),
    "a narrow band above its wide one": (by_age(PEOPLE | {"18-24": 4000}), "18-24 add up to 4,000"),
    "a total above all ages": (by_age(PEOPLE | {"Totalt": TOTAL + 100}), "Totalt, män is 10,137"),
    "a total below some ages": (by_age({"18-44": 3507, "45-64": 2511, "Totalt": 5001}), "is 5,001"),
    "both sexes": (by_age(PEOPLE, more=both_sexes(3)), "but män, kvinnor add up to 4,026"),
    "a spreadsheet's sum": (by_age(PEOPLE, more=f"Summa;;{TOTAL * 3}"), "taken add up to 20,074"),
    "a total below one group": (by("utbildning", {"kort": 1, "lång": 3, "totalt": 2}), "but lång"),
    "a total below its groups": (
        by("civilstånd", {"gifta": 2, "ogifta": 2, "totalt": 3}),
        "but gifta, ogifta",
    ),
    "the nation above all counties": (by("region", COUNTIES | {"Riket": 220}), "Riket, män, 0-17"),
}
AGREE = {
    "narrow bands": by_age(PEOPLE | {"85-94": 280, "95+": 24, "Totalt": TOTAL}),
    "some of a wide band": by_age(PEOPLE | {"18-24": 900}),
    "noise": by_age(PEOPLE | {"85-94": 283, "95+": 27, "Totalt": TOTAL - 3}),
    "unknown ages": by_age(PEOPLE | {"okänd": 500, "Totalt": TOTAL + 500}),
    "unknown sex": by_age(
        PEOPLE, more=f"{both_sexes(3)}\n{both_sexes(1).replace('totalt', 'okänt')}"
    ),
    "whole thousands": by_age({"0-44": 6, "45-84": 3, "85+": 0, "Totalt": 10}, "In thousands"),
    "rounded to hundreds": by_age({"0-44": 5500, "45-84": 4200, "85+": 300, "Totalt": 10100}),
    "a total over more ages": by_age({"18-44": 3507, "45-64": 2511, "Totalt": TOTAL}),
    "a spreadsheet's sum": by_age(PEOPLE, more=f"Summa;;{TOTAL * 2}"),
    "groups that overlap": by("utbildning", {"kort": 1, "lång": 3, "forskare": 1, "totalt": 4}),
    "the nation above some counties": by("region", {"Skåne län": 90, "Riket": 1000}),
    "the nation and all counties": by("region", COUNTIES | {"Riket": 210}),
}


@pytest.mark.parametrize("case", DISAGREE)
def test_counts_that_disagree(inputs, tmp_path, case):
    text, said = DISAGREE[case]
    assert said in objections(tmp_path, inputs, text)


@pytest.mark.parametrize("case", AGREE)
def test_counts_that_agree(inputs, tmp_path, case):
    assert not objections(tmp_path, inputs, AGREE[case])


def test_bands_outside_the_groups_are_not_held_against_them(inputs, tmp_path):
    export = export_of(tmp_path, by_age(PEOPLE | {"85-94": 0, "95+": 0, "Totalt": TOTAL}))
    assert importing.population(export, inputs)["p", "male", "65-84"] == 1702
    assert not export.doubts


def test_a_county_must_agree_with_all_its_municipalities(inputs, tmp_path):
    export = export_of(tmp_path, by("region", {"09 Gotlands län": 6, "0980 Gotland": 5}))
    importing.population(export, inputs, level="municipality")
    assert "09 Gotlands län, män, 18-44 is 21,042, but 0980 Gotland" in export.doubts[0].message


@pytest.mark.parametrize("layout", LAYOUTS)
def test_one_wrong_figure_is_found_in_any_layout(inputs, tmp_path, layout):
    random, path = Random(layout), tmp_path / "f"
    ages = {"0-17": ["0-17"], "18-44": ["18-44"], "45+": ["45-64", "65+"]}
    ages |= {"45-64": ["45-64"], "65+": ["65+"], "Total": ["0-17", "18-44", "45-64", "65+"]}
    sexes = {"men": ["men"], "women": ["women"], "Both sexes": ["men", "women"]}
    people = {cell: random.randint(3000, 9000) for cell in product(sexes, ages)}
    values = {
        (sex, band, "2024"): sum(people[cell] for cell in product(sexes[sex], ages[band]))
        for sex, band in people
    }
    # The totals of both sexes over several bands cover nothing that is taken, on either side.
    covered = [c for c in values if len(sexes[c[0]]) == 1 or len(ages[c[1]]) == 1]
    for wrong in [None, *random.sample(covered, 3)]:
        changed = values | ({wrong: values[wrong] + random.choice([-900, 900])} if wrong else {})
        cube = Cube("People", {"sex": list(sexes), "age": list(ages), "year": ["2024"]}, changed)
        path.write_bytes(LAYOUTS[layout](cube, random))
        import_population(export := read_export(path), inputs, Choices(), "p", all_ages=True)
        assert bool(export.doubts) == bool(wrong), wrong


def test_the_advice_for_bands_that_disagree_leads_to_all_the_people(space):
    command = ["import", "population", "f.csv", "--population-id", "p", "--all-ages"]
    space.file("f.csv", DISAGREE["empty narrow bands"][0])
    assert "Correct or remove the one that is wrong" in space.rhs(*command, code=1).err
    assert not (space.root / "seeds").exists()
    assert "Imported all the same" in space.rhs(*command, "--force", "--dry-run").text
    space.file("f.csv", by_age(PEOPLE))
    assert "20,074 people" in space.rhs(*command).text


def test_a_wide_bands_rate_lies_between_those_of_its_parts(inputs, tmp_path):
    def export(more):
        found = export_of(
            tmp_path, by_age({"18-44": 5, "45-64": 50, "65-84": 500} | more, "Stroke")
        )
        assert importing.incidence(found, inputs, per=100_000)["", "male", "65-84"] == 500
        return found

    assert not export({"65-74": 300, "75-84": 800}).doubts
    assert (
        "is 500, but 65-74, 75-84 are 30 to 80"
        in export({"65-74": 30, "75-84": 80}).doubts[0].message
    )
    total = export({"18-84": 900})
    assert not total.doubts and "18-84, män is 900" in " ".join(total.warnings)


def cases(path, *men):
    header = ["Läge", "Kön", "Samtliga", "0–17", "18–24", "25–44", "45–64", "65–84", "85+"]
    rows = [["Magsäck", "Män", *men], ["", "Kvinnor", 35, "", 1, 2, 9, 19, 4]]
    path.write_bytes(workbook({"Data": [["Antal nya fall, 2020"], header, *rows]}))
    return read_export(path)


def test_an_empty_cell_is_0_only_if_its_row_adds_up(inputs, tmp_path):
    path, disease = tmp_path / "f.xlsx", "stomach_cancer"
    found = importing.incidence(cases(path, 50, "", "", 2, 13, 30, 5), inputs, disease)
    assert found == approx(
        importing.incidence(cases(path, 50, 0, 0, 2, 13, 30, 5), inputs, disease)
    )
    for row in [
        (51, "", "", 2, 13, 30, 5),
        (50, "", "..", 2, 13, 30, 5),
        ("", "", "", 2, 13, 30, 5),
    ]:
        with pytest.raises(RhsError, match=r"line 3, column 18–24: .* is missing"):
            importing.incidence(cases(path, *row), inputs, disease)


def test_a_years_index_must_agree_with_its_months(inputs, tmp_path):
    months = [f"2024M{month:02};415" for month in range(1, 13)]
    for annual, is_doubted in [(415.15, False), (430, True)]:
        export = export_of(tmp_path, "\n".join(["period;KPI", f"2024;{annual}", *months]))
        importing.cpi(export, inputs)
        assert bool(export.doubts) == is_doubted
