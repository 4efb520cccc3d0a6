"""Small invented files, in the layouts that Statistics Sweden exports."""

import json
from datetime import date
from itertools import product

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pytest import approx

from rhs.errors import RhsError
from rhs.importers.population import import_population
from rhs.intake.registers.choices import Choices
from rhs.intake.registers.reading import read_export
from support.importing import by_cell, export_of
from support.space import GROUPS

BANDS = ["18-44", "45-64", "65-84"]
SEXES = ["män", "kvinnor"]
# Every file below holds these people in Uppsala county: 100 men of 18-44, and so on.
PEOPLE = dict(zip(product(SEXES, BANDS), range(100, 700, 100), strict=True))
EXPECTED = {("Uppsala län", *group): n for group, n in zip(GROUPS, PEOPLE.values(), strict=True)}


def imported(space, path, *options):
    space.rhs("import", "population", path, "--population-id", "p", *options)
    rows = [row for row in space.read("population") if row["population_id"] == "p"]
    return {(row["area"], row["sex"], row["age_group"]): float(row["persons"]) for row in rows}


def refused(space, path, *options):
    text = space.rhs("import", "population", path, "--population-id", "p", *options, code=1).err
    assert not (space.root / "seeds").exists()
    return text


def lines(header, rows):
    return "\r\n".join([header, *(";".join(map(str, row)) for row in rows)])


def long(extra=()):
    rows = [("03 Uppsala län", band, sex, n) for (sex, band), n in PEOPLE.items()]
    return lines("region;ålder;kön;2020", [*rows, *extra])


def test_single_years_are_summed_over_marital_status(space):
    ages = [*(f"{age} år" for age in range(100)), "100+ år"]
    rows = product(['"SE121 Uppsala län"'], ["ogifta", "gifta"], ages, SEXES, [10])
    text = '"Folkmängd efter region"\r\n\r\n' + lines("region;civilstånd;ålder;kön;2020", rows)
    found = imported(space, space.file("f.csv", text, "cp1252"))
    assert list(found.values()) == [540, 400, 400] * 2


LAYOUTS = {
    "sexes in columns": lines(
        "År;Län;Ålder;Män;Kvinnor;Totalt",
        [(2020, "03", b, m := PEOPLE["män", b], k := PEOPLE["kvinnor", b], m + k) for b in BANDS],
    ),
    "ages in columns": lines(
        "Region;Sex;" + ";".join(BANDS) + ";Total",
        [("Uppsala", sex, *(PEOPLE[sex, b] for b in BANDS), 9999) for sex in SEXES],
    ),
    "sex and age in columns": lines(
        "Region;" + ";".join(f"{sex} {band} år" for sex, band in PEOPLE),
        [("Uppsala county", *PEOPLE.values())],
    ),
    "measures and years in columns": lines(
        "region;ålder;kön;Folkmängd 2020;Folkmängd 2019;Folkökning 2020",
        [("03 Uppsala län", band, sex, n, 1, -1) for (sex, band), n in PEOPLE.items()],
    ),
    "the nation and totals beside the parts": long(
        [("00 Riket", band, sex, 9000) for sex, band in PEOPLE]
        + [
            ("03 Uppsala län", b, "totalt", PEOPLE["män", b] + PEOPLE["kvinnor", b] - 3)
            for b in BANDS
        ]
        + [("03 Uppsala län", "totalt ålder", "män", 600), ("03 Uppsala län", "18-84", "män", 600)]
        + [("Summa", "", "", 2100)]
    ),
    "a total that is not called one": lines(
        "region;född;ålder;kön;antal",
        [
            ("03", born, band, sex, n * share)
            for (sex, band), n in PEOPLE.items()
            for born, share in [("inrikes", 0.75), ("utrikes", 0.25), ("hela befolkningen", 1)]
        ],
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(space, layout):
    assert imported(space, space.file("f.csv", LAYOUTS[layout])) == EXPECTED


def test_pxweb_workbook(space):
    book = openpyxl.Workbook()
    rows = [
        ["Population by region"],
        [],
        [None] * 4 + ["Population"],
        [None] * 4 + ["2019", "2020"],
    ]
    for number, ((sex, band), n) in enumerate(PEOPLE.items()):
        area = [None, None] if number else ["03", "Uppsala county"]
        rows.append([*area, sex if band == BANDS[0] else None, f"{band} years", "..", n])
    for row in [*rows, [], [".. = Data not available"]]:
        book.active.append(row)
    book.save(space.root / "f.xlsx")
    assert "is missing" in refused(space, "f.xlsx", "--year", "2019")
    assert imported(space, "f.xlsx") == EXPECTED


def test_pc_axis(space):
    text = (
        'CHARSET="ANSI";\nTITLE="Folkmängd";\nSTUB="region","kön","ålder";\nHEADING="år";\n'
        'VALUES("region")="Uppsala län";\nVALUES("kön")="män","kvinnor";\n'
        'VALUES("ålder")="18-44 år","45-64 år","65-84 år";\nVALUES("år")="2019","2020";\n'
        'CODES("region")="03";\nDATA=\n' + "".join(f'".." {n}\n' for n in PEOPLE.values()) + ";"
    )
    assert "not a whole PC-Axis" in refused(space, space.file("f.px", text[:-8], "cp1252"))
    assert imported(space, space.file("f.px", text, "cp1252")) == EXPECTED


def test_json_stat(space):
    members = {"Region": {"03": "Uppsala län"}, "Kon": {"1": "män", "2": "kvinnor"}}
    members |= {"Alder": {band: f"{band} år" for band in BANDS}, "Tid": {"2026M01": "2026M01"}}
    dataset = {
        "version": "2.0",
        "class": "dataset",
        "id": list(members),
        "size": [len(found) for found in members.values()],
        "dimension": {
            name: {"label": name, "category": {"index": list(found), "label": found}}
            for name, found in members.items()
        },
        "value": list(PEOPLE.values()),
    }
    assert imported(space, space.file("f.json", json.dumps(dataset)), "--year", "2026") == EXPECTED


def test_counties_beside_municipalities(space):
    part = [("0380 Uppsala", band, sex, n / 2) for (sex, band), n in PEOPLE.items()]
    assert "--level" in refused(space, space.file("f.csv", long(part)))
    assert imported(space, "f.csv", "--level", "county") == EXPECTED
    other = [("0305 Håbo", *row[1:]) for row in part]
    found = imported(space, space.file("f.csv", long(part + other)))
    assert {key[0] for key in found} == {"0380 Uppsala", "0305 Håbo"}
    assert sum(found.values()) == 2100


def test_bands_are_cut_only_when_asked(space):
    path = space.file("f.csv", long().replace("18-44", "15-44"))
    assert "15-44 cannot be cut" in refused(space, path)
    men = {
        int(r["age"]): int(r["persons"]) for r in space.read("age_structure") if r["sex"] == "male"
    }
    share = sum(men[age] for age in range(18, 45)) / sum(men[age] for age in range(15, 45))
    found = imported(space, path, "--split-bands")
    assert found["Uppsala län", "male", "18-44"] == approx(100 * share, abs=1e-3)


def test_sex_is_assumed_only_when_asked(space):
    path = space.file("f.csv", lines("region;age;2019", [("03", band, 1000) for band in BANDS]))
    assert "not given by sex" in refused(space, path)
    found = imported(space, path, "--assume-sexes")
    assert sum(found.values()) == approx(3000)
    assert found["Uppsala län", "female", "65-84"] > found["Uppsala län", "male", "65-84"]


def test_bare_sex_codes(space):
    path = space.file("f.csv", long().replace("kvinnor", "2").replace("män", "1"))
    assert "bare code" in refused(space, path)
    assert imported(space, path, "--sex-codes", "scb") == EXPECTED
    assert imported(space, path, "--sex-codes", "fohm")["Uppsala län", "female", "18-44"] == 100


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (long([("03 Uppsala län", "18-44", "män", 5)]), "line 8, column 2020: A second figure"),
        (long().replace(";600", ";-600"), "line 7, column 2020: -600 is negative"),
        (long().replace(";600", ";många"), "line 7, column 2020: 'många' is not a number"),
        (long().rsplit("\r\n", 1)[0], "female, 65-84 have no row"),
        (long().replace("65-84", "65-79"), "needs the ages 80-84"),
        (long().replace("45-64", "medelålders"), "line 3, column age: 'medelålders' is not an age"),
        (
            long([("03 Uppsala län", b, "totalt", 5) for b in BANDS]),
            "is 5, but män, kvinnor add up to 500",
        ),
    ],
)
def test_refusals(space, text, expected):
    assert expected in refused(space, space.file("f.csv", text))


def test_dry_run_provenance_and_repetition(space):
    command = ["import", "population", space.file("f.csv", long()), "--population-id", "p"]
    assert "Men 18-44 100" in space.rhs(*command, "--dry-run").text
    assert [path.name for path in space.root.iterdir()] == ["f.csv"]
    space.rhs(*command)
    source = space.read("sources")[-1]
    assert (source["location"], source["imported_on"]) == ("f.csv", date.today().isoformat())
    assert len(source["checksum"]) == 64
    assert space.read("population")[-1]["source_id"] == source["source_id"]
    before = space.path("population").read_bytes()
    assert "already hold" in space.rhs(*command).err
    assert space.path("population").read_bytes() == before
    space.file("f.csv", long().replace(";100", ";1000"))
    text = space.rhs(*command).text
    assert "Men 18-44 100 1,000" in text
    assert "far from" in text


@settings(
    derandomize=True,
    deadline=None,
    max_examples=300,
    database=None,
    suppress_health_check=list(HealthCheck),
)
@given(
    st.sampled_from(list(LAYOUTS)),
    st.text(';,"\n .-01ä%', max_size=8),
    st.integers(0, 200),
    st.integers(0, 40),
)
def test_a_damaged_export_is_read_or_refused_and_never_crashes(
    space, inputs, layout, noise, place, cut
):
    text = LAYOUTS[layout]
    path = space.file("f.csv", text[:place] + noise + text[place + cut :])
    try:
        (edit,) = import_population(read_export(path), inputs, Choices(), "p")
    except RhsError as error:
        assert error.faults
    else:
        assert len(edit.rows) % 6 == 0
        assert (edit.rows.persons >= 0).all()


def all_ages(inputs, folder, persons, sexes=SEXES, **choices):
    rows = [(band, sex, n) for band, n in persons.items() for sex in sexes]
    export = export_of(folder, lines("ålder;kön;2020", rows))
    (edit,) = import_population(export, inputs, Choices(**choices), "p", all_ages=True)
    return by_cell(edit.rows, "persons")


def test_all_ages_keeps_the_narrowest_bands_and_no_totals(inputs, tmp_path):
    own = {"0": 1, "1-49": 20, "50-99": 300, "100+": 4}
    found = all_ages(inputs, tmp_path, {"totalt": 325, "0-49": 21, "50+": 304} | own)
    assert found == {("p", sex, band): n for sex in ("male", "female") for band, n in own.items()}


def test_all_ages_divides_the_sexes_above_the_age_structure_as_in_its_last_row(inputs, tmp_path):
    found = all_ages(inputs, tmp_path, {"0-104": 900, "105+": 10}, ["totalt"], assume_sexes=True)
    oldest = inputs["age_structure"].frame.query("age == 100").set_index("sex").persons
    assert found["p", "male", "105+"] == approx(10 * oldest["male"] / oldest.sum(), abs=1e-3)


@pytest.mark.parametrize(
    ("bands", "message"),
    [(["0-9", "20+"], "ages 10-19"), (["0-10", "10+"], "overlap"), (["16-84"], "not given by age")],
)
def test_all_ages_refuses_gaps_and_overlaps(inputs, tmp_path, bands, message):
    with pytest.raises(RhsError, match=message):
        all_ages(inputs, tmp_path, dict.fromkeys(bands, 5))


def test_the_default_names_all_ages_only_where_it_drops_some(inputs, tmp_path):
    for extra in [(), [("03 Uppsala län", "85+", sex, 9) for sex in SEXES]]:
        export = export_of(tmp_path, long(extra))
        import_population(export, inputs, Choices(), "p")
        assert any("--all-ages" in note for note in export.notes) == bool(extra)


def test_a_population_of_all_ages_serves_a_new_scenario(space):
    rows = product(["0-39", "40-69", "70+"], SEXES, [1000])
    found = imported(space, space.file("f.csv", lines("ålder;kön;2020", rows)), "--all-ages")
    assert {band for _, _, band in found} == {"0-39", "40-69", "70+"}
    space.rhs("new", "x", "--population-id", "p", "--borrow-prevalence")
    borrowed = [row for row in space.read("prevalence") if row["population_id"] == "p"]
    assert {row["age_group"] for row in borrowed} == set(BANDS)
