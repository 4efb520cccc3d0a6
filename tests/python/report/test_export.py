"""Workbooks, CSV and Parquet hold the marts' own numbers, and a user's text as text."""

from functools import partial

import openpyxl
import pandas as pd
import pytest
from pytest import approx

from support import impact_reference
from support.own_words import AREAS, HOSTILE

read_sheet = partial(pd.read_excel, engine="openpyxl")
KEY = ["area", "risk_factor", "disease", "sex", "age_group", "year"]


@pytest.mark.parametrize(
    ("name", "options", "read"),
    [
        ("a.csv", [], pd.read_csv),
        ("a.csv", ["--dialect", "swedish"], lambda p: pd.read_csv(p, sep=";", decimal=",")),
        ("a.parquet", [], pd.read_parquet),
        ("A.XLSX", [], lambda path: read_sheet(path, "Data")),
    ],
)
def test_tidy_data_equal_the_mart(built, tmp_path, name, options, read):
    built.rhs("export", "stockholm", "-o", tmp_path / name, *options)
    mart = built.query("from marts.fct_impact where scenario_id = 'stockholm'")
    found, mart = (f.sort_values(KEY, ignore_index=True) for f in (read(tmp_path / name), mart))
    pd.testing.assert_frame_equal(found, mart, check_dtype=False, rtol=1e-12)


def test_the_workbook_has_tables_shaped_like_the_reports(built, space, tmp_path):
    built.rhs("export", "stockholm", "-o", tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    assert book.sheetnames[:3] == ["Summary", "Year 5", "Years 5 to 10"]
    sheet = book["Year 5"]
    column = [cell.value for cell in sheet[2]].index("Daily smoking")
    cell = next(row for row in sheet.iter_rows() if row[0].value == "Lung cancer")[column]
    expected = sum(
        values[0]
        for key, values in impact_reference.results(space, "stockholm").items()
        if key[1:3] == ("smoking", "lung_cancer") and key[-1] == 5
    )
    assert (cell.value, cell.number_format) == (approx(expected), "#,##0.0")
    assert book.sheetnames[3:] == ["Details", "Data", "Sources", "Assumptions"]
    listed = read_sheet(tmp_path / "a.xlsx", "Assumptions", header=1).query("Table == 'incidence'")
    stated = [
        float(row["incidence"])
        for row in space.read("incidence")
        if row["parameter_set"] == "rhs_2012"
    ]
    assert (
        sorted(listed.Value) == sorted(stated) and listed["Where in it"].str.contains("Table").all()
    )


@pytest.mark.parametrize(
    "scenario",
    ["stockholm_decision", "metabolic_programme", "obesity_lifetime", "synthetic_claims"],
)
def test_every_model_has_a_workbook(built, tmp_path, scenario):
    built.rhs("export", scenario, "-o", tmp_path / "a.xlsx", "--lang", "sv")
    sheets = read_sheet(tmp_path / "a.xlsx", None)
    assert set(sheets["Data"].scenario_id) == {scenario}
    assert len(sheets["Sammanfattning"]) > 10 and len(sheets["Källor"]) > 1


def test_a_users_text_stays_text(own_words, tmp_path):
    own_words.rhs("export", "mine", "-o", tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert not [cell for cell in cells if cell.data_type == "f" or cell.hyperlink]
    holders = {cell.parent.title for cell in cells if cell.value == HOSTILE}
    assert holders >= {"Summary", "Year 5", "Data", "Sources"}
    own_words.rhs("export", "mine", "-o", tmp_path / "a.csv")
    assert set(pd.read_csv(tmp_path / "a.csv").area) == {f"'{area}" for area in AREAS}


def test_mistakes_are_named_and_write_nothing(built, tmp_path):
    path = tmp_path / "a.csv"
    assert "fct_impact" in built.rhs("export", "stockholm", "-o", path, "--mart", "x", code=1).text
    assert "rhs run nowhere" in built.rhs("export", "nowhere", "-o", path, code=1).text
    other = ["--mart", "fct_metabolic_trace"]
    assert "no rows" in built.rhs("export", "stockholm", "-o", path, *other, code=1).text
    built.rhs("export", "stockholm", "-o", tmp_path / "a.docx", code=2)
    assert list(tmp_path.iterdir()) == []
