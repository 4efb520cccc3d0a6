"""What the Excel workbook holds."""

from pathlib import Path

from rhs.report import inputs, views
from rhs.report.scenario import BuiltScenario
from rhs.report.sheets import MOST_ROWS, Book
from rhs.tabular.query import Query

LINE_HEIGHT, LETTERS_IN_A_LINE = 15, 150
IS_OVERLAY = "input_table like '% in analysis %'"


def write_workbook(path: Path, scenario: BuiltScenario, mart: str, language: str) -> list[str]:
    """Write the workbook, and return warnings of what did not fit in it."""
    words = scenario.words(language)
    book = Book(path, words)
    _summary(book, scenario)
    for sheet in (
        scenario.model.cross_sheets(scenario, words) if scenario.model.cross_sheets else []
    ):
        book.cross(sheet)
    _details(book, scenario)
    warnings = _data(book, scenario, mart)
    _inputs(book, scenario)
    book.close()
    return warnings


def _summary(book: Book, scenario: BuiltScenario) -> None:
    words, sheet = book.words, book.sheet(book.words.text("sheet_summary"))
    sheet.write_string(0, 0, scenario.title(words), book.styles["title"])
    row = 1
    for caveat in scenario.caveats(words):
        sheet.write_string(row, 0, caveat, book.styles["caveat"])
        row += 1
    warnings = scenario.warnings(words.language)
    for text in [
        *scenario.lead(words),
        *(words.text("warning", text=w) for w in warnings),
    ]:
        # A merged cell does not grow with its text.
        sheet.set_row(row, LINE_HEIGHT * (len(text) / LETTERS_IN_A_LINE + 1.5))
        sheet.merge_range(row, 0, row, 6, "", book.styles["paragraph"])
        sheet.write_string(row, 0, text, book.styles["paragraph"])
        row += 1
    row += 1
    for table in [*views.headline(scenario), inputs.settings(scenario, words)]:
        row = book.table(sheet, row, table)


def _details(book: Book, scenario: BuiltScenario) -> None:
    name = book.words.text("sheet_details")
    sheet, row = book.sheet(name), 0
    for table in views.available(scenario).values():
        if row + len(table.rows) > MOST_ROWS // 2 and row:
            sheet, row = book.sheet(name), 0
        row = book.table(sheet, row, table)


def _data(book: Book, scenario: BuiltScenario, mart: str) -> list[str]:
    if scenario.read(Query(mart, "count(*) as size")).rows[0]["size"] > MOST_ROWS:
        return [f"{mart} has more rows than a sheet, and is left out. Export it as CSV or Parquet."]
    cursor = scenario.results.cursor(Query(mart, order="all"), scenario.name)
    columns = [column[0] for column in cursor.description]
    book.tidy(book.words.text("sheet_data"), columns, cursor.fetchall())
    return []


def _inputs(book: Book, scenario: BuiltScenario) -> None:
    book.table(book.sheet(book.words.text("sources")), 0, inputs.sources(scenario))
    tables = inputs.input_tables(scenario, f"not {IS_OVERLAY}")
    tables["overlays"] = inputs.input_rows(scenario, IS_OVERLAY)
    for name, table in tables.items():
        if table.rows:
            book.tidy(f"in {name}", table.columns, [row.values() for row in table.rows])
