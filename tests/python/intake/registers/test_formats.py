"""What each register's files have of their own. test_random_tables.py tries the layouts at large."""

import gzip
import json

import pytest
from pytest import approx

from rhs.errors import RhsError
from rhs.intake import periods
from rhs.intake.registers.reading import read_export
from support import importing
from support.layouts import workbook

GROUPS = ["18-44", "45-64", "65-84"]
SINGLE_AGES = [2700, 2000, 2000] * 2  # With 100 people of each age.


@pytest.fixture
def read(tmp_path):
    def export(content, **options):
        (tmp_path / "f").write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_export(tmp_path / "f", **options)

    return export


def table(header, rows):
    return "\n".join([header, *rows])


def pc_axis(data, stub='"kön"', more=""):
    return (
        f'CHARSET="ANSI";\nNOTE="a; DATA=b";\nSTUB={stub};\nHEADING="ålder";\n'
        'VALUES("kön")="män","kvinnor";\n'
        f'CODES("kön")="1","2";\nVALUES("ålder")="18-44 år",\n"45-64 "\n"år","65-84 år";\n{more}DATA=\n{data}'
    )


EUROSTAT_AGES = ["TOTAL", "UNK", "Y_LT1", "Y_OPEN", *(f"Y{age}" for age in range(1, 100))]
OECD = (
    "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,ACTION,REF_AREA,Reference area,UNIT_MEASURE,Unit of measure,SEX,"
    "Sex,AGE,Age,TIME_PERIOD,Time period,OBS_VALUE,Observation value,UNIT_MULT,Unit multiplier"
)
FINNISH = """LANGUAGE="fi";LANGUAGES="fi","sv";
CODEPAGE="iso-8859-15";STUB="Sp";STUB[sv]="Kön";HEADING="Ikä";HEADING[sv]="Ålder";
VALUES("Sp")="A","B";VALUES[sv]("Kön")="Män","Kvinnor";
VALUES("Ikä")="18 - 44","45 - 64","65 - 84";VALUES[sv]("Ålder")="18 - 44","45 - 64","65 - 84";
DATA=1 2 3 4 5 6;"""
PEOPLE = {
    "Eurostat's codes": (
        table(
            "DATAFLOW,LAST UPDATE,freq,unit,age,sex,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG",
            (
                f"ESTAT:X(1.0),x,A,NR,{a},{s},SE,2024,{100 + 100 * (s == 'T')},"
                for a in EUROSTAT_AGES
                for s in "MFT"
            ),
        ),
        SINGLE_AGES,
    ),
    "SDMX with codes and labels in one cell": (
        table(
            "DATAFLOW,age: Age,sex: Sex,TIME_PERIOD: Time,OBS_VALUE",
            (
                f"X,Y{a}: From {a} years,{s},2024,7"
                for s in ("M: Males", "F: Females")
                for a in GROUPS
            ),
        ),
        [7] * 6,
    ),
    "the OECD's, in thousands": (
        table(
            OECD,
            (
                f"DATAFLOW,X,People,I,SWE,Sweden,{unit},{sex},Y{a.replace('-', 'T')},{a},2022,,{v},,{power}"
                for unit, v, power in [
                    ("PS,Persons", 1.234, "3,Thousands"),
                    ("PT,Percentage", 12, "0,Units"),
                ]
                for sex in ("M,Male", "F,Female")
                for a in GROUPS
            ),
        ),
        [1234] * 6,
    ),
    "Eurostat's TSV, compressed": (
        gzip.compress(
            table(
                "unit,sex,age,geo\\TIME_PERIOD\t2023 \t2024 ",
                (f"NR,{sex},Y{a},SE\t5 ep\t: c" for sex in "MF" for a in GROUPS),
            ).encode()
        ),
        [5] * 6,
    ),
    "Eurostat's older workbooks, with a table for each sex": (
        workbook(
            {
                "Data": [
                    ["Population [demo_pjan]"],
                    *(
                        row
                        for sex, n in [("Males", 1), ("Females", 2)]
                        for row in [
                            ["SEX", sex],
                            ["AGE/TIME", "2018", "2019"],
                            *([a, 9, n] for a in GROUPS),
                            [":", "not available"],
                        ]
                    ),
                ]
            }
        ),
        [1, 1, 1, 2, 2, 2],
    ),
    "Statistics Denmark": (
        table(
            "OMRÅDE;KØN;ALDER;TID;INDHOLD",
            (f"000;{s};{a};2020K1;100" for s in "12" for a in range(126)),
        ),
        SINGLE_AGES,
    ),
    "Statistics Norway": (
        table(
            "region;kjønn;alder;Personer 2024",
            (f"03 Oslo;{s};{a:03} {a} år;100" for s in ("Menn", "Kvinner") for a in range(90)),
        ),
        SINGLE_AGES,
    ),
    "PxWeb's API": (
        json.dumps(
            {
                "columns": [
                    {"code": c, "type": t}
                    for c, t in zip(["Alder", "Kon", "Folkmängd"], "ddc", strict=True)
                ],
                "data": [
                    {"key": [str(age), sex], "values": ["100"]}
                    for sex in "12"
                    for age in [*range(100), "100+1"]
                ],
            }
        ),
        SINGLE_AGES,
    ),
    "the Human Mortality Database": (
        table(
            "Sweden, Population size\tLast modified: 03 Jun 2022;  Protocol: v6\n\n Year Age Male Female",
            (
                f" {year} {age:>4} {n}.00 {n}.00"
                for year, n in [(1751, 1), ("2020-", 1), ("2020+", 100)]
                for age in [*range(110), "110+"]
            ),
        ),
        SINGLE_AGES,
    ),
    "a row for each sex above its ages": (
        "Ålder;2020\nMän;\n18-44;1\n45-64;2\n65-84;3\nKvinnor;\n18-44;4\n45-64;5\n65-84;6",
        [1, 2, 3, 4, 5, 6],
    ),
    "numbered rows": (
        table(",sex,age,population", (f"{n},{'MF'[n // 3]},{GROUPS[n % 3]},9" for n in range(6))),
        [9] * 6,
    ),
    "one year under a heading of its own": (
        table("Jahr,sex,age,population", (f"2020,{s},{a},2020" for s in "MF" for a in GROUPS)),
        [2020] * 6,
    ),
    "counties' and municipalities' codes without their zeros": (
        table(
            "region,sex,age,2020",
            (
                f"{c},{s},{a},{n}"
                for c, n in [(0, 90), (9, 7), (980, 7)]
                for s in "MF"
                for a in GROUPS
            ),
        ),
        [7] * 6,
    ),
    "PC-Axis with every separator": (pc_axis('1,2;3\t4 "-" 6;'), [1, 2, 3, 4, 0, 6]),
    "PC-Axis with codes as keys": (
        pc_axis('"2",4 5 6\n;', more='KEYS("kön")=CODES;\n'),
        [0, 0, 0, 4, 5, 6],
    ),
    "PC-Axis with a range of years": (
        pc_axis(
            "9 9 9 9 9 9 1 2 3 4 5 6;", '"t","kön"', 'TIMEVAL("t")=TLIST(A1, "1860"-"1861");\n'
        ),
        [1, 2, 3, 4, 5, 6],
    ),
    "PC-Axis in two languages": (FINNISH.encode("iso-8859-15"), [1, 2, 3, 4, 5, 6]),
    "PC-Axis from DOS": (
        pc_axis("1 2 3 4 5 6;").replace("CHARSET", "X1").encode("cp850"),
        [1, 2, 3, 4, 5, 6],
    ),
}


@pytest.mark.parametrize("case", PEOPLE)
def test_people(read, inputs, case, capsys):
    content, expected = PEOPLE[case]
    assert list(importing.population(read(content), inputs, sex_codes="scb").values()) == expected
    assert capsys.readouterr().out == ""


MONTHS = ["jan", "feb", "mar", "apr", "maj", "jun", "jul", "aug", "sep", "okt", "nov", "dec"]
PRICES = {
    "dates for years": "observation_date,SWECPI\n2022-01-01,110.0\n2023-01-01,120.0",
    "dates for months": table(
        "DATE,X",
        (f"{y}-{m:02}-01,{v}" for y, v in [(2022, 110), (2023, 120)] for m in range(1, 13)),
    ),
    "quarters": table(
        "TIME_PERIOD,index",
        (f"{y}-Q{q},{v + q - 2.5}" for y, v in [(2022, 110), (2023, 120)] for q in range(1, 5)),
    ),
    "years beside months": table(
        "År;Månad;KPI",
        (f"{y};{m};{v}" for y, v in [(2022, 110), (2023, 120)] for m in range(1, 13)),
    ),
    "years above months": table("Månad;2022;2023", (f"{month};110;120" for month in MONTHS)),
    "Eurostat's units and goods": table(
        "unit,coicop,geo\\time\t2022 \t2023 ",
        (
            f"{unit},{goods},{geo}\t"
            + ("110 \t120 p" if (unit, goods, geo) == ("INX_A_AVG", "CP00", "SE") else "9 \t9 ")
            for unit in ("RCH_A_AVG", "INX_A_AVG")
            for goods in ("CP01", "CP00")
            for geo in ("DK", "SE", "EU27_2020")
        ),
    ),
    "a workbook with flags": workbook(
        {
            "Sheet 1": [
                ["TIME", "2022", "", "2023"],
                ["GEO (Labels)"],
                ["Denmark", 111, "", 121],
                ["Sweden", 110, "", 120, "p"],
                ["p", "provisional"],
            ]
        }
    ),
}


@pytest.mark.parametrize("case", PRICES)
def test_prices(read, inputs, case):
    assert importing.cpi(read(PRICES[case]), inputs) == {2022: 110, 2023: 120}


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        (
            ["2020K1", "2020-Q2", "2020-03", "2020M4", "maj 2020", "1860*"],
            "2020Q1 2020Q2 2020M03 2020M04 2020M05 1860",
        ),
        (["2019-12-31", "2020-12-31 00:00:00"], "2019 2020"),
        (["01/01/2020", "01/02/2020"], "2020M01 2020M02"),
        (["1/1/2020", "2/1/2020"], "2020M01 2020M02"),
        (["31.03.2020", "30.06.2020"], "2020Q1 2020Q2"),
        (["2020-13", "999", "2020 x"], "None None None"),
    ],
)
def test_periods(texts, expected):
    assert " ".join(map(str, periods.read_periods(texts).values())) == expected


def test_a_life_table_that_spaces_align(read, inputs):
    rows = [
        f"  2020   {age}  0.00200  0.00100  0.50  98000   98  97950  4000000  41.00"
        for age in (40, 41)
    ]
    text = table("  Year  Age  mx  qx  ax  lx  dx  Lx  Tx  ex", rows)
    assert importing.life_table(read(text), inputs) == approx({40: 0.001, 41: 0.001})
    with pytest.raises(RhsError, match="line 3: The row has not one cell for each column"):
        read(text.removesuffix("41.00"))


def test_two_header_rows_with_a_diagnosis_on_its_first_row(read, inputs):
    text = table(
        "Antal nya fall,,,,,\n,,,,Ålder,",
        ["ICD-10,Diagnos,Kön,Samtliga,0,1-4", "C34,Lungcancer,Kv,3,1,2", ",,M,7,3,4"],
    )
    export = read(text)
    assert export.frame[["Diagnos", "sex", "age", "(text)"]].to_numpy().tolist()[2:] == [
        ["Lungcancer", sex, age, n]
        for sex, age, n in [
            ("Kv", "0", "1"),
            ("M", "0", "3"),
            ("Kv", "1-4", "2"),
            ("M", "1-4", "4"),
        ]
    ]
    with pytest.raises(RhsError, match="needs the ages 18-84, which the file lacks: it has 0-4"):
        importing.incidence(export, inputs, "lung_cancer")


def test_of_several_tables_in_one_file_none_is_guessed(read, inputs):
    def sheet(*header):
        return [
            ["Kön", "Ålder", *header],
            *([s, a, *[5] * len(header)] for s in "MK" for a in GROUPS),
        ]

    content = workbook({"A": sheet("Antal"), "B": sheet("2020"), "Om": [["Text"]]})
    with pytest.raises(RhsError, match="Several sheets hold such a table: A, B"):
        read(content)
    assert set(importing.population(read(content, sheet="B"), inputs).values()) == {5}
    dataset = {
        "dimension": {"id": ["t"], "size": [1], "t": {"category": {"index": ["2020"]}}},
        "value": [1],
    }
    with pytest.raises(RhsError, match="several tables: a, b"):
        read(json.dumps({"a": dataset, "b": dataset}))


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (pc_axis("1 2 3 4 5;"), "it has 5 figures for 6 cells"),
        (pc_axis("1 2 3 4 5 6"), "does not end with a semicolon"),
        (pc_axis('"1",1 2 3\n', more='KEYS("kön")=CODES;\n'), "does not end with a whole row"),
        (pc_axis('"3",1 2 3;', more='KEYS("kön")=CODES;\n'), "the key '3'"),
        (pc_axis("1;", more='X="open;\n'), "line 10 is no KEYWORD"),
        (pc_axis("1;", ",".join(['"kön"'] * 40)), "the limit is 5,000,000"),
        (
            '{"id": ["a"], "size": [9000000], "dimension": {}, "value": {}}',
            "the limit is 5,000,000",
        ),
        ('{"value": [1, 2', "breaks off"),
        (b"\x1f\x8b\x08 cut", "compressed file is not whole"),
    ],
)
def test_a_broken_file_is_refused_with_its_cause(read, content, expected):
    with pytest.raises(RhsError, match=expected):
        read(content)


def test_people_that_look_like_years_are_not_taken_for_them(read, inputs):
    text = table("sex,age,Norr,Syd", (f"{s},{a},2020,900" for s in "MF" for a in GROUPS))
    with pytest.raises(RhsError, match="plainly the one: Norr, Syd"):
        importing.population(read(text), inputs)


def test_ages_beside_standardised_rates(read, inputs):
    rows = [
        ["Nya fall per 100 000, 2023"],
        ["", "", "", "Ålder", "", "", "Åldersstandardiserad incidens", ""],
        ["Läge", "Kön", "Samtliga", *GROUPS, "Befolkningen år 2000", "Europa"],
        ["Magsäck", "Män", 10, 1, 9, 40, 9, 4],
        ["", "Kvinnor", 7, 2, 6, 22, 6, 3],
    ]
    found = importing.incidence(read(workbook({"Data": rows})), inputs, "stomach_cancer")
    assert list(found.values()) == [1, 9, 40, 2, 6, 22]
