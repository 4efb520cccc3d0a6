"""What the Excel workbook holds."""

from pathlib import Path
from typing import Any

from rhs.report import assumptions, inputs, views
from rhs.report.scenario import BuiltScenario
from rhs.report.sheets import MOST_ROWS, Book
from rhs.tabular.query import Query

ASSUMPTION_WIDTHS = (44, 52, 16, 12, 12, 20, 14, 26, 24, 90, 30)


def write_workbook(path: Path, scenario: BuiltScenario, mart: str, language: str) -> list[str]:
    """Write the workbook, and return warnings of what did not fit in it."""
    words = scenario.words(language)
    book = Book(path, words)
    if scenario.model.live_sheet:
        book.live(scenario.model.live_sheet(scenario, words))
    _summary(book, scenario)
    _own_sheets(book, scenario)
    for sheet in (
        scenario.model.cross_sheets(scenario, words) if scenario.model.cross_sheets else []
    ):
        book.cross(sheet)
    _details(book, scenario)
    warnings = _data(book, scenario, mart)
    warnings += _inputs(book, scenario)
    book.close()
    return warnings


def _summary(book: Book, scenario: BuiltScenario) -> None:
    words, sheet = book.words, book.sheet(book.words.text("sheet_summary"))
    row = _heading(book, sheet, scenario)
    warnings = scenario.warnings(words.language)
    for text in [
        *scenario.lead(words),
        *(words.text("warning", text=w) for w in warnings),
    ]:
        row = book.paragraph(sheet, row, text)
    row += 1
    for table in [*views.headline(scenario), inputs.settings(scenario, words)]:
        row = book.table(sheet, row, table)


def _own_sheets(book: Book, scenario: BuiltScenario) -> None:
    """Each may be printed or passed on alone, so it repeats the caveats."""
    for key, names in scenario.model.own_sheets.items():
        if tables := [table for table in map(scenario.view, names) if table.rows]:
            sheet = book.sheet(book.words.text(key))
            row = _heading(book, sheet, scenario)
            for text in scenario.essential_caveats():
                row = book.paragraph(sheet, row, book.words.text(text))
            for table in tables:
                row = book.table(sheet, row + 1, table) - 1


def _heading(book: Book, sheet: Any, scenario: BuiltScenario) -> int:
    """Write the title and what must be known first, and return the next free row."""
    sheet.write_string(0, 0, scenario.title(book.words), book.styles["title"])
    caveats = scenario.caveats(book.words)
    for row, caveat in enumerate(caveats, 1):
        sheet.write_string(row, 0, caveat, book.styles["caveat"])
    return 1 + len(caveats)


def _details(book: Book, scenario: BuiltScenario) -> None:
    name = book.words.text("sheet_details")
    sheet, row = book.sheet(name), 0
    elsewhere = {view for names in scenario.model.own_sheets.values() for view in names}
    for table in (t for view, t in views.available(scenario).items() if view not in elsewhere):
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


def _inputs(book: Book, scenario: BuiltScenario) -> list[str]:
    book.table(book.sheet(book.words.text("sources")), 0, inputs.sources(scenario))
    table = assumptions.listed(scenario, book.words)
    if len(table.rows) + len(table.notes) > MOST_ROWS:
        return [
            "The assumptions have more rows than a sheet, and are left out. Export them as .zip."
        ]
    book.listing(book.words.text(table.title), table, ASSUMPTION_WIDTHS)
    return []
