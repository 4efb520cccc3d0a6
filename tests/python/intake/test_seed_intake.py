"""A seed gives the same rows however it was saved, or a fault that names the cause."""

import io
import math

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rhs import project
from rhs.declarations import schema
from rhs.intake import areas, labels, limits
from rhs.intake.numbers import Spelling, UnreadableError, read_number, write_number
from rhs.intake.seeds import read_seed

HEADER = "population_id,area,sex,age_group,persons"
SEEDED = settings(derandomize=True, deadline=None, max_examples=150, database=None)


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("intake") / "table.csv"

    def read_content(content, table="population", decimal=None):
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_seed(path, "table.csv", schema.tables()[table], decimal)

    return read_content


@pytest.mark.parametrize(
    ("text", "mark", "expected"),
    [
        ("1 234,5", None, 1234.5),
        ("1\u202f234\xa0567", None, 1234567),
        ("1,234,567", None, 1234567),
        ("1.234,5", None, 1234.5),
        ("−0,02", None, -0.02),
        ("0,123", None, 0.123),
        ("12 %", None, 0.12),
        ("1,5E-02", None, 0.015),
        ("１２", None, 12),
        ("1,234", ",", 1.234),
        ("1,234", ".", 1234),
        ("1.234", ",", 1234),
        ("1.234", None, 1.234),
    ],
)
def test_numbers(text, mark, expected):
    assert read_number(text, Spelling(mark, percent_exponent=-2)) == expected


@pytest.mark.parametrize(
    "text", ["1,234", "12 34", "1,23,4", "inf", "nan", "1e999", "ca 5", "5 %", "1_000", "#N/A"]
)
def test_doubtful_numbers_are_refused(text):
    with pytest.raises(UnreadableError):
        read_number(text, Spelling())


@SEEDED
@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from([None, ",", "."]))
def test_a_written_number_reads_back_under_any_decimal_mark(value, mark):
    assert read_number(write_number(value), Spelling(mark, doubts_point=True)) == value


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("45-64 år", "45-64"),
        ("45\xad49", "45-49"),
        ("45 – 64 years", "45-64"),
        ("100+ år", "100+"),
        ("85-", "85+"),
        ("<5 years", "0-4"),
        ("1 year", "1"),
        ("80 plus", "80+"),
        ("64-45", "None"),
        ("maj-09", "None"),
    ],
)
def test_ages(text, expected):
    assert str(labels.read_band(text)) == expected


@pytest.mark.parametrize(
    "text", ["14", "SE232", "14 Västra Götaland county", "västra götalands län", "Vastra Gotaland"]
)
def test_counties(text):
    assert areas.county(text) == "Västra Götalands län"


def test_a_municipality_is_not_its_county():
    assert areas.county("0380 Uppsala") is None
    assert areas.county("Uppsala", by_bare_name=False) is None


@SEEDED
@given(
    persons=st.lists(st.integers(0, 10**10).map(lambda n: n / 10), min_size=1, max_size=5),
    order=st.permutations(range(5)),
    delimiter=st.sampled_from(",;\t"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    decimal=st.sampled_from(",."),
    thousands=st.sampled_from(["", " ", "\xa0"]),
    case=st.sampled_from([str.upper, str.title, str.lower]),
    before=st.sampled_from([[], ["Folkmängd, efter kön; år", ""], ["sep=?"]]),
    after=st.sampled_from([[], ["", "Källa: SCB"], ["????", "  "]]),
)
def test_any_way_of_saving_gives_the_same_rows(
    read, persons, order, delimiter, encoding, line_end, decimal, thousands, case, before, after
):
    def line(cells):
        return delimiter.join(f'"{cells[n]}"' if delimiter in cells[n] else cells[n] for n in order)

    spelt = [f"{n:_.1f}".replace(".", decimal).replace("_", thousands) for n in persons]
    rows = [["p", f"Åre {n}", case("män"), "45–64 år", text] for n, text in enumerate(spelt)]
    lines = [*before, line(case(HEADER).split(",")), *map(line, rows), *after]
    seed = read(line_end.join(lines).replace("?", delimiter).encode(encoding))
    assert seed.faults == []
    assert seed.frame.persons.tolist() == persons
    assert seed.frame.iloc[0].tolist()[:4] == ["p", "Åre 0", "male", "45-64"]
    assert seed.frame.seed_line[0] == len(before) + 2


@SEEDED
@given(st.binary(max_size=60), st.integers(0, 80), st.integers(0, 10))
def test_damaged_bytes_never_crash(read, noise, place, cut):
    content = f"{HEADER}\np,Åre,male,45-64,1234.5\np,Åre,female,45-64,7\n".encode()
    seed = read(content[:place] + noise + content[place + cut :])
    assert seed.is_readable or seed.faults
    assert not any(map(math.isinf, seed.frame.persons))


def test_a_workbook(read):
    book = openpyxl.Workbook()
    book.active.append(["About this file"])
    sheet = book.create_sheet("Data")
    for row in [["Title"], [], HEADER.split(","), ["p", "a", "Kvinnor", "18-44", 12.523]]:
        sheet.append(row)
    content = io.BytesIO()
    book.save(content)
    (row,) = read(content.getvalue()).frame.to_dict("records")
    assert (row["sex"], row["persons"], row["seed_line"]) == ("female", 12.523, 4)


def test_the_rest_of_the_file_or_an_option_settles_an_ambiguous_number(read):
    text = f'{HEADER}\np,a,male,18-44,"1,234"\n'
    assert "ambiguous" in str(read(text).faults[0])
    assert read(text, decimal="point").frame.persons[0] == 1234
    assert read(text + 'p,b,male,18-44,"1,234,567"\n').frame.persons[0] == 1234
    assert read(text + 'p,b,male,18-44,"0,5"\n').frame.persons[0] == 1.234


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (f"{HEADER}\np,a,1,18-44,5\n", "line 2, column sex: The sex code 1 is ambiguous"),
        (f"{HEADER}\np,a,male,18-44,5,5\n", "line 2: The row has a value in a column with no name"),
        (f'{HEADER}\np,"two\nlines",male,18-44,5\np,a,male,18-44,x\n', "line 4, column persons"),
        (f'{HEADER}\np,"a,male,18-44,5\n', "never closed"),
        (f"{HEADER},sorce_id\n", "Rename it source_id"),
        (f"{HEADER},persons\n", "stands twice"),
        ("population_id,area,sex\n", "column persons: The column is missing"),
        ("", "empty"),
        (f"{HEADER}\np,Москва,male,18-44,5\n".encode("cp1251"), "encoding"),
        (f"{HEADER}\np,Skåne län,male,18-44,5\n".encode("mac_roman"), "encoding"),
        (
            f"{HEADER}\np,Åre,male,18-44,5\n".encode() + b"p,\xe5,male,18-44,5",
            "line 3: The file mixes",
        ),
        pytest.param(
            (HEADER + "\np,a,male,18-44,5" * 20_000 + "\np,Skåne,male,18-44,5").encode("mac_roman"),
            "encoding",
            id="another encoding, late in the file",
        ),
        (b"PK\x03\x04 no workbook", "no workbook"),
    ],
)
def test_faults_name_their_cause(read, content, expected):
    assert expected in "\n".join(map(str, read(content).faults))


def test_limits(read, tmp_path):
    assert "the limit is 5,000,000" in str(read(b"a\n" * (limits.MOST_ROWS + 1)).faults[0])
    path = tmp_path / "large.csv"
    with path.open("wb") as file:
        file.truncate(limits.MOST_BYTES + 1)
    assert "the limit is 500 MB" in str(
        read_seed(path, "f", schema.tables()["population"]).faults[0]
    )


def test_names_and_counties_are_matched_across_tables(space):
    space.change("population", {"population_id": "stockholm_2012"}, area="SE110")
    space.change(
        "prevalence",
        {"population_id": "stockholm_2012"},
        area="01 Stockholm county",
        population_id="STOCKHOLM_2012",
    )
    space.change("targets", {"scenario_id": "stockholm"}, area="Stockholm", scenario_id="Stockholm")
    rows = space.preview("stockholm").frame("fct_impact")
    assert set(rows.area) == {"Stockholms län"}
    assert rows.cases_avoided.sum() == pytest.approx(9 * 788.1225)


def test_no_row_of_a_shipped_table_is_taken_for_a_footnote(read):
    for name, path in project.packaged_seeds().items():
        seed = read(path.read_bytes(), name)
        assert (seed.faults, seed.warnings) == ([], [])
        assert len(seed.frame) == len(path.read_bytes().splitlines()) - 1
