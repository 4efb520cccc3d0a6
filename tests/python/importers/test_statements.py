"""What a file says of its unit, its subject and its rows is understood, or shown as not understood."""

import json
import re
import shlex

import pytest

from rhs.errors import RhsError
from rhs.importers.closing import close
from rhs.intake.registers.reading import read_export
from support import importing
from support.layouts import workbook

CELLS = [(sex, ages) for sex in ("Män", "Kvinnor") for ages in ("18-44", "45-64", "65-84")]


def table(title="", heading="2020", footer="", labels=None):
    """Twelve in every group."""
    labels = labels or {}
    rows = [";".join([*labels.values(), *cell, "12"]) for cell in CELLS]
    return "\n".join([title, "", ";".join([*labels, "Kön", "Ålder", heading]), *rows, "", footer])


def pc_axis(keywords):
    return (
        f'CHARSET="ANSI";\nTITLE="Population";\n{keywords}\nSTUB="sex";\nHEADING="age";\n'
        'VALUES("sex")="men","women";\nVALUES("age")="18-44","45-64","65-84";\nDATA=\n'
        + "12 " * 6
        + ";"
    )


def with_contents(keywords):
    return pc_axis(f'VALUES("what")="Population";{keywords}').replace("STUB=", 'STUB="what",')


def json_stat(unit=None, **more):
    members = {"sex": ["men", "women"], "age": ["18-44", "45-64", "65-84"], "measure": ["pop"]}
    dimensions = {name: {"category": {"index": found}} for name, found in members.items()}
    dimensions["measure"]["category"]["unit"] = {"pop": unit or {}}
    dataset = {"id": list(members), "size": [2, 3, 1], "dimension": dimensions, "value": [12] * 6}
    return json.dumps(dataset | more)


def sdmx(*rows):
    lines = [f"M,{sex},{ages},2023,12,A" for sex, ages in CELLS]
    return "\n".join(["ACTION,SEX,AGE,TIME_PERIOD,OBS_VALUE,OBS_STATUS", *lines, *rows])


@pytest.fixture
def imported(inputs, tmp_path):
    """The figures, and all that the import says."""

    def run(content, kind="population", **options):
        (tmp_path / "f").write_bytes(content if isinstance(content, bytes) else content.encode())
        export = read_export(tmp_path / "f")
        found = getattr(importing, kind)(export, inputs, **options)
        close(export, inputs, [], is_forced=False)
        return list(found.values()), " ".join(export.notes + export.warnings)

    return run


PXWEB_FOOTER = "Sort:\nFolkmängd:\n{}\nHushåll:\n{}"
BOTH_MEASURES = "\n".join(["Kön;Ålder;Folkmängd;Hushåll", *(f"{s};{a};12;5" for s, a in CELLS), ""])
MULTIPLIERS = [
    (table("Population ('000)"), 1000),
    (table("Population (000s)"), 1000),
    (table("Population (1 000)"), 1000),
    (table("Population in 1,000s"), 1000),
    (table("Population, tens of thousands"), 10_000),
    (table("Population (10³)"), 1000),
    (table("Befolkning, 100-tal"), 100),
    (table(heading="Population (1000 persons)"), 1000),
    (table(footer="Note: figures are in thousands."), 1000),
    (table(labels={"unit": "THS_PER", "UNIT_MULT": "0"}), 1000),
    (table(labels={"unit": "Thousands", "UNIT_MULT": "3"}), 1000),
    (table(labels={"UNIT_MULT": "-1"}), 0.1),
    (BOTH_MEASURES + PXWEB_FOOTER.format("1000-tal", "antal"), 1000),
    (BOTH_MEASURES + PXWEB_FOOTER.format("antal", "1000-tal"), 1),
    (pc_axis('UNITS="1 000 henkeä";'), 1000),
    (pc_axis('NOTE="Preliminary.";\n"#In thousands";'), 1000),
    (with_contents('UNITS="persons";UNITS("Population")="1000 persons";'), 1000),
    (with_contents('UNITS="1000 persons";CONTVARIABLE="what";UNITS("Population")="persons";'), 1),
    (json_stat({"label": "thousand persons", "multiplier": 3}), 1000),
    (json_stat(note=["Figures in millions"]), 1_000_000),
    (table("Population, rounded to the nearest thousand"), 1),
    (table("Population of towns with 1000 inhabitants or more"), 1),
    (table("Population in 2000, aged 0-100 years"), 1),
    (table("Population and income (SEK thousands)"), 1),
    (table(labels={"inkomst": "1 miljon eller mer"}), 1),
    (table("Population, a sample of 1000 persons"), 1),
    (table(footer="Talen är avrundade till hela tusental."), 1),
]


@pytest.mark.parametrize(("content", "factor"), MULTIPLIERS, ids=range(len(MULTIPLIERS)))
def test_multipliers(imported, content, factor):
    found, said = imported(content)
    assert found == pytest.approx([12 * factor] * 6)
    assert (f"in units of {factor:,}" in said) == (factor != 1)
    assert "is not understood" not in said


def test_only_a_declared_power_multiplies_a_rate(imported):
    rates = "Stroke, new cases per 1000 persons"
    assert imported(table(rates), "incidence")[0] == [1200] * 6
    assert imported(table(rates, labels={"UNIT_MULT": "-1"}), "incidence")[0] == [120] * 6


SHOWN = [
    (pc_axis('UNITS="lakh";'), "The unit 'lakh' is not understood"),
    (pc_axis('UNITS="12 persons";'), "The unit '12 persons' is not understood"),
    (json_stat({"base": "dozens"}), "The unit 'dozens' is not understood"),
    (table(labels={"Enhet": "tjog"}), "The unit 'tjog' is not understood"),
    (table(footer="Grants are in thousands."), "'grants are in thousands.' is not understood"),
    (table("Employed population by age"), "Not understood: 'Employed population'"),
    (table("Number of persons, forecast"), "Not understood: 'forecast'"),
    (table("In thousands", labels={"UNIT_MULT": "0"}), "The labels state another unit"),
    (table(labels={"Status": "Q7"}), "In Status, 'Q7' is not understood"),
    (table(labels={"OBS_FLAG": "ep"}), "ep is estimated and provisional"),
    (json_stat(status="f"), "f is a forecast"),
    (json_stat(status=["p", "", "", "", "", "§"]), "'§' is not understood"),
]


@pytest.mark.parametrize(("content", "shown"), SHOWN, ids=[shown for _, shown in SHOWN])
def test_what_is_shown(imported, content, shown):
    found, said = imported(content)
    assert found == [12] * 6 and shown in said


REFUSED = [
    (pc_axis('UNITS="Million euro";'), "The unit is 'Million euro'"),
    (json_stat({"label": "households"}), "The unit is 'households'"),
    (json_stat({"label": "millions", "multiplier": 3}), "several units.*1,000; 1,000,000"),
    (json_stat({"multiplier": 1000}), "no exponent"),
    (json_stat(status=["e", "e"]), "not one status for each"),
    (json_stat(value=[12] * 5 + [None], status={"5": ".."}), "female, 65-84 is missing"),
    (table(labels={"unit": "Millions", "UNIT_MULT": "3"}), "several units"),
    (table(labels={"UNIT_MULT": "some"}), "line 4, column UNIT_MULT: 'some' is not understood"),
    (table(labels={"Status": "Makulerad"}), "Every row is marked as deleted"),
    (sdmx("X,Män,18-44,2024,1,A"), "line 8: The ACTION 'X'"),
    (sdmx("D,Män,18-44,2023,,"), "male, 18-44 have no row"),
    (sdmx("D,,,,,"), "only deleted rows"),
    (sdmx().replace("12,A", "0,M", 1), "line 2.* is missing"),
]


@pytest.mark.parametrize(("content", "message"), REFUSED, ids=[message for _, message in REFUSED])
def test_what_is_refused(imported, content, message):
    with pytest.raises(RhsError, match=message):
        imported(content)


@pytest.mark.parametrize(
    "rows",
    [
        [f"D,{sex},{ages},2024,24,A" for sex, ages in CELLS],
        [*(f"M,{sex},{ages},2024,24,A" for sex, ages in CELLS), "D,,,2024,,"],
        ["D,Män,,2023,,", *(f"R,Män,{ages},2023,12,A" for _, ages in CELLS[:3])],
        ["D,Män,18-44,2023,,-"],
    ],
    ids=["rows", "a whole year", "deleted and given again", "only an attribute"],
)
def test_deleted_rows_are_no_data(imported, rows):
    found, said = imported(sdmx(*rows))
    assert found == [12] * 6 and "marks them as deleted: line " in said


@pytest.mark.parametrize("change", ["a title", "columns the other way round"])
def test_deletions_in_a_file_that_was_edited(imported, change):
    lines = sdmx(*(f"{a},{s},{ages},2024,24,A" for a in "MD" for s, ages in CELLS)).split("\n")
    turned = [",".join(line.split(",")[::-1]) for line in lines]
    assert imported("\n".join(["People", *lines] if change == "a title" else turned))[0] == [12] * 6


def test_a_withdrawn_row_in_a_plain_table(imported):
    text = table(labels={"Status": "Slutlig"}).rstrip() + "\nWithdrawn;Män;18-44;99"
    found, said = imported(text)
    assert found == [12] * 6 and "deleted: line 10" in said


@pytest.mark.parametrize("status", [{"5": "-"}, [None] * 5 + ["-"]])
def test_nil_in_json_stat_is_0(imported, status):
    assert imported(json_stat(value=[12] * 5 + [None], status=status))[0] == [12] * 5 + [0]


FRACTURES = {"kind": "incidence", "disease": "hip_fracture", "per": 100_000}
INDEX = "{}\n\når;värde\n2022;371,91\n2023;403,7"
OTHER_SUBJECTS = [
    (table("Operationer, Antal ingrepp/100 000 inv, NGB49 Knäprotes, Riket"), FRACTURES),
    (table("Chlamydia incidence"), FRACTURES),
    (table("Kikhosta\nFall per 100 000"), FRACTURES),
    (table("Drownings by age and sex"), FRACTURES),
    (table("Knäproteser"), FRACTURES),
    (table("Koloskopier per 100 000"), FRACTURES | {"disease": "copd"}),
    (table("Trycksår per 100 000"), FRACTURES),
    (table("Ålderspensionärer efter kön och ålder"), {}),
    (table("Andel med högt blodtryck"), {"kind": "prevalence"}),
    (table("Antal körkort efter ålder"), {}),
    (table("Employed persons"), {}),
    (INDEX.format("House price index, 2015=100"), {"kind": "cpi"}),
    (INDEX.format("Producentprisindex"), {"kind": "cpi"}),
]


@pytest.mark.parametrize(("text", "options"), OTHER_SUBJECTS, ids=range(len(OTHER_SUBJECTS)))
def test_a_title_of_another_subject_is_refused_until_it_is_overruled(imported, text, options):
    with pytest.raises(RhsError, match="The title names '") as error:
        imported(text, **options)
    (where,) = shlex.split(re.search(r'--where ("title=.+?")', str(error.value))[1])
    found, said = imported(text, where=[where], **options)
    assert found and "It is taken, as you named it" in said


NORDIC_TITLES = [
    ("stroke", "Apopleksi, nye tilfælde pr. 100.000"),
    ("stroke", "Hjerneslag per 100 000"),
    ("stroke", "Cerebrovascular accident incidence"),
    ("hip_fracture", "Hoftebrudd etter kjønn og alder"),
    ("hip_fracture", "Lonkkamurtumat / 100 000"),
    ("lung_cancer", "Nye tilfeller av lungekreft per 100 000"),
    ("colon_cancer", "Tyktarmskræft pr. 100.000"),
    ("pancreatic_cancer", "Haimasyöpä / 100 000"),
    ("colon_cancer", "Colon cancer per 100,000, corrected figures"),
    ("rectal_cancer", "Rectal cancer per 100,000, oncology register"),
]


@pytest.mark.parametrize(("disease", "title"), NORDIC_TITLES)
def test_a_disease_is_known_by_its_other_names(imported, disease, title):
    assert imported(table(title), **FRACTURES | {"disease": disease})[0] == [12] * 6
    with pytest.raises(RhsError, match="The title is not copd"):
        imported(table(title), **FRACTURES | {"disease": "copd"})


@pytest.mark.parametrize(
    ("disease", "title"),
    [
        ("stroke", "Iskæmisk apopleksi pr. 100.000"),
        ("colon_cancer", "Colorectal cancer per 100,000"),
        ("rectal_cancer", "Kolon- och rektalcancer per 100 000"),
        ("rectal_cancer", "Tykk- og endetarmskreft per 100 000"),
        ("oesophageal_cancer", "Adenocarcinoma of the oesophagus per 100,000"),
        ("diabetes", "Tyypin 1 diabetes / 100 000"),
    ],
)
def test_more_or_less_than_the_disease_by_another_name(imported, disease, title):
    with pytest.raises(RhsError, match=f"The title is not {disease}"):
        imported(table(title), **FRACTURES | {"disease": disease})


def test_a_site_inside_a_longer_word_is_another_disease(imported):
    with pytest.raises(RhsError, match="and not rectal_cancer"):
        imported(table("Kolorektalcancer per 100 000"), **FRACTURES | {"disease": "rectal_cancer"})


def test_a_measure_of_another_subject_is_refused(imported):
    text = table(heading="Drunkningar per 100 000")
    with pytest.raises(RhsError, match="'Drunkningar per 100 000' is not hip_fracture"):
        imported(text, **FRACTURES)
    assert imported(text, where=["measure=Drunkningar per 100 000"], **FRACTURES)[0] == [12] * 6


@pytest.mark.parametrize(
    "title",
    [
        "",
        "Antal nya fall per 100 000 invånare efter kön och ålder, 2020",
        "Table 3. Crude rates of first-ever events per 100,000 person-years, Sweden",
        "Export from our regional register",
    ],
)
def test_a_file_that_names_no_subject_is_taken_on_the_users_word(imported, title):
    assert "does not say that it is of hip_fracture" in imported(table(title), **FRACTURES)[1]


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        (table("Rikshöft"), "Rikshöft"),
        (table("Nya fall, Benregistret"), "Benregistret"),
        (table("Nya fall i Umeå"), "Nya fall i Umeå"),
        (table("Nya fall, Diagnos:820"), "Diagnos:820"),
        (table(labels={"Diagnos": "820"}), "820"),
        (table(heading="inc_hfx"), "inc_hfx"),
        (table(footer="Avser collumbrott"), "Avser collumbrott"),
    ],
)
def test_a_file_that_says_something_else_is_not_called_silent(imported, text, shown):
    said = imported(text, **FRACTURES)[1]
    assert f"Not understood: '{shown}'" in said and "does not say" not in said


def sites(figures):
    rows = [[*site, sex, *[n] * 3] for site, n in figures.items() for sex in ("Män", "Kvinnor")]
    header = ["ICD-7", "Läge", "Kön", "18–44", "45–64", "65–84"]
    return workbook({"Data": [["Nya fall per 100 000"], header, *rows]})


def test_the_exact_site_goes_before_a_wider_one(imported):
    lungs = {"kind": "incidence", "disease": "lung_cancer"}
    wider = {("162", "Lunga, luftstrupe och bronker"): 22, ("162.2", "Lungsäck"): 2}
    assert (
        imported(sites(wider | {("162.1", "Lungcancer inkl bronker"): 20}), **lungs)[0] == [20] * 6
    )
    found, said = imported(sites(wider), **lungs)
    assert found == [22] * 6 and "may hold more" in said
    unclear = sites(wider | {("162.1", "Lungcancer, ej sekundär"): 20})
    with pytest.raises(RhsError, match=r"also has: Lungcancer, ej sekundär. Choose with --where"):
        imported(unclear, **lungs)
    assert imported(unclear, where=["Läge=162.1"], **lungs)[0] == [20] * 6
