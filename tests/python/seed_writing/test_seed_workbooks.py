"""Seeds that are workbooks: read whole or refused by cell, and written back as they were."""

import io
import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt
from python_calamine import CalamineWorkbook

from rhs import project
from rhs.declarations import schema
from rhs.inputs.reading import read_inputs
from rhs.intake.opening import ABOUT_SHEET
from rhs.intake.seeds import read_seed
from rhs.seed_writing.seed_text import seed_text
from rhs.storage.workspace import Workspace
from support.layouts import workbook

HEADER = ["year", "currency", "price_index", "note_own"]
ROWS = [["Prices"], HEADER, [2024, "SEK", 415.15, 1.5], [2025, "SEK", 417.98], ["Källa: SCB"]]
NEW_YEAR = "år;index\n2025;417,98\n2026;421,125"


def seed_file(space, name, content):
    (space.root / "seeds").mkdir(exist_ok=True)
    return space.file(f"seeds/{name}", content)


def faults(space, content):
    path = seed_file(space, "price_index.xlsx", content)
    return [str(fault) for fault in read_seed(path, "f", schema.tables()["price_index"]).faults]


def patched(content, part, old, new):
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(changed, "w") as target:
        assert old.encode() in source.read(part)
        for name in source.namelist():
            text = source.read(name)
            target.writestr(
                name, text.replace(old.encode(), new.encode()) if name == part else text
            )
    return changed.getvalue()


def with_formula(value):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet("Data")
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, [2024, "SEK"])
        sheet.write_formula(1, 2, "=400+15", None, value)
    return content.getvalue()


def xls_with_an_error():
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Data")
    for place, name in enumerate(HEADER):
        sheet.write(0, place, name)
    sheet.row(1).set_cell_error(2, "#DIV/0!")
    book.save(content)
    return content.getvalue()


def ods_cell(cell):
    content = workbook({"Data": [HEADER, [2024, "SEK", "x"]]}, "ods")
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        text = archive.read("content.xml").decode()
    start = text.rindex("<table:table-cell")
    return patched(
        content, "content.xml", text[start : text.index("</table:table-row>", start)], cell
    )


FORMULA = '<table:table-cell table:formula="of:=1/0"'
BROKEN = {
    "xlsx": (lambda: workbook({"Data": [HEADER, [2024, "SEK", "#N/A"]]}), "holds the error #N/A"),
    "xlsx formula": (lambda: with_formula("#DIV/0!"), "holds the error #DIV/0!"),
    "no value": (
        lambda: workbook({"Data": [HEADER, [2024, "SEK", "=1+1"]]}),
        "is a formula with no stored",
    ),
    "a stand-in 0": (lambda: with_formula(0), "is a formula with no stored"),
    "xls": (xls_with_an_error, "holds the error #DIV/0!"),
    "ods": (
        lambda: ods_cell(f"{FORMULA}><text:p>#DIV/0!</text:p></table:table-cell>"),
        "holds the error",
    ),
    "ods, no value": (lambda: ods_cell(f"{FORMULA}/>"), "is a formula with no stored"),
}


@pytest.mark.parametrize("case", BROKEN)
def test_a_cell_with_no_value_is_a_fault_named_by_sheet_and_cell(space, case):
    content, expected = BROKEN[case]
    (fault,) = faults(space, content())
    assert f"Cell C2 of the sheet 'Data' {expected}" in fault


def test_a_calculated_formula_is_read_and_an_error_saved_as_text_is_not(space):
    assert faults(space, with_formula(415)) == []
    assert (
        "spreadsheet's error"
        in faults(space, "year;currency;price_index;source_id\n2024;SEK;4;#SAKNAS!")[0]
    )


def test_an_error_in_a_column_with_a_default_stops_a_run(space):
    rows = [list(row.values()) for row in space.read("scenarios")]
    header = list(space.read("scenarios")[0])
    space.path("scenarios").unlink()
    rows[0][header.index("risk_lag")] = "#N/A"
    seed_file(space, "scenarios.xlsx", workbook({"Mine": [header, *rows]}))
    assert "of the sheet 'Mine' holds the error #N/A" in space.rhs("new", "s", code=1).err


def test_an_import_is_stopped_only_by_an_error_that_it_would_take(space):
    space.file("f.xlsx", workbook({"Data": [["år", "KPI", "Förändring"], [2025, 417.98, "#N/A"]]}))
    space.rhs("import", "cpi", "f.xlsx", "--dry-run")
    space.file("f.xlsx", workbook({"Data": [["år", "KPI"], [2024, 415.15], [2025, "#N/A"]]}))
    assert "Cell B3 of the sheet 'Data' holds" in space.rhs("import", "cpi", "f.xlsx", code=1).err


def test_a_stray_cell_is_named_before_the_sheet_is_read(space):
    part, plain = "xl/worksheets/sheet1.xml", workbook({"Data": ROWS})
    far = '<row r="1000000"><c r="CU1000000"><v>1</v></c></row></sheetData>'
    assert (
        "Cell CU1000000 of the sheet 'Data' lies far"
        in faults(space, patched(plain, part, "</sheetData>", far))[0]
    )
    assert faults(space, patched(plain, part, "</sheetData>", far.replace("<v>1</v>", ""))) == []
    wide = '<table:table-cell table:number-columns-repeated="16000"/>'
    wide += "<table:table-cell><text:p>x</text:p></table:table-cell>"
    assert "Cell WQM2 of the sheet 'Data' lies far" in faults(space, ods_cell(wide))[0]


@pytest.mark.parametrize("suffix", ["xlsx", "xlsm", "xls", "ods"])
def test_a_workbook_is_read_and_an_import_keeps_its_format(space, suffix):
    content = workbook({"Mine": [["kept"]], "Data": ROWS}, suffix)
    path = seed_file(space, f"Price_Index.{suffix}", content)
    space.rhs("import", "cpi", space.file("f.csv", NEW_YEAR), "--source", "=1+1")
    assert list(space.root.glob("seeds/**/*rice*")) == [path]
    assert path.read_bytes()[:2] == content[:2]
    seed = read_inputs(Workspace.at(space.root))["price_index"]
    assert seed.frame.price_index.tolist() == [415.15, 417.98, 421.125]
    assert (seed.frame.note_own[0], seed.frame.source_id[2][:7]) == ("1.5", "import_")
    assert "footnote: Källa: SCB" in seed.warnings[0]
    book = CalamineWorkbook.from_filelike(io.BytesIO(path.read_bytes()))
    assert book.get_sheet_by_name("Mine").to_python() == [["kept"]]


def test_a_formula_that_must_go_is_warned_of(space):
    seed_file(space, "price_index.xlsx", with_formula(415))
    text = space.rhs("import", "cpi", space.file("f.csv", NEW_YEAR)).err
    assert "1 formula(s) on the sheet 'Data' are replaced by their values" in text
    assert read_inputs(Workspace.at(space.root))["price_index"].frame.price_index[0] == 415


@pytest.mark.parametrize(
    ("encoding", "old", "expected"),
    [
        (
            "cp1252",
            "year;currency;price_index;note_å\r\n2025;SEK;417,98;\r\n",
            "\r\nSEK;2026;421,1250;",
        ),
        ("utf-16", "year\tcurrency\tprice_index\n2025\tSEK\t417.98\n", "\nSEK\t2026\t421.1250\t"),
    ],
)
def test_a_text_file_keeps_its_separator_and_encoding(space, encoding, old, expected):
    path = seed_file(space, "price_index.txt", old.encode(encoding))
    space.rhs("import", "cpi", space.file("f.csv", NEW_YEAR))
    assert expected in path.read_bytes().decode(encoding)
    assert read_inputs(Workspace.at(space.root))["price_index"].frame.price_index[1] == 421.125


def test_a_table_that_is_not_used_gets_a_warning(space):
    unused = ["population.xlsb", "targets.csv.bak", "Targets (1).ods", "mine.parquet", "prevalence"]
    for name in [
        *unused,
        "README.md",
        "targets.yml",
        "~$targets.xlsx",
        "photo.png",
        "scenarios.xlsm",
    ]:
        seed_file(space, name, "x")
    warnings = Workspace.at(space.root).unread_files()
    assert len(warnings) == len(unused)
    assert all(any(f"seeds/{name} " in warning for warning in warnings) for name in unused)


def test_a_workspace_for_excel(space, inputs):
    space.rhs("init", "--format", "excel")
    workspace = Workspace.at(space.root)
    assert {path.suffix for path in workspace.own_seeds().values()} == {".xlsx"}
    for name, seed in read_inputs(workspace).items():
        assert (seed.faults, seed.warnings, seed_text(seed)) == ([], [], seed_text(inputs[name]))

    workspace.own_seeds()["programme_costs"].unlink()
    space.rhs("new", "=1+1", "--from", "stockholm_decision", "--reduce", "smoking=2pp")
    assert not list(space.root.glob("seeds/**/*.csv"))
    assert len(workspace.own_seeds()) == len(
        [p for p in project.packaged_seeds().values() if p.parent.name != "published"]
    )
    assert len(space.preview("=1+1").frame("int_core__programme_costs"))

    book = openpyxl.load_workbook(workspace.own_seeds()["targets"])
    about = {row[0]: row[1:] for row in book[ABOUT_SHEET].iter_rows(min_row=5, values_only=True)}
    assert about["sex"][:4] == (
        "Male or female. Empty means both.",
        "may be empty",
        "male",
        "female",
    )
    rules = {str(rule.sqref): rule for rule in book["targets"].data_validations.dataValidation}
    assert rules["D1"].prompt == about["sex"][0]
    assert rules["D2:D1048576"].formula1 == '"male,female"'
    listed = book.defined_names[rules["B2:B1048576"].formula1].attr_text.split("!")[1]
    assert [cell.value for cell in book[ABOUT_SHEET][listed][0]] == list(
        inputs["risk_factors"].frame.risk_factor
    )
    assert book["targets"]["E2"].number_format == "@"
