"""The Excel workbook."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from rhs.report import inputs, views
from rhs.report.lead import lead
from rhs.report.scenario import caveats, stored_warnings, title
from rhs.report.tables import Table
from rhs.report.views.impact import MEASURES
from rhs.report.words import Words, column_kind, is_right_aligned
from rhs.warehouse.results import Results, Row

MOST_ROWS = 1_048_575  # of a sheet, below its header
LINE_HEIGHT, LETTERS_IN_A_LINE = 15, 150
NUMBER_FORMATS = {
    **dict.fromkeys(["money", "count"], "#,##0"),
    **dict.fromkeys(["decimal", "figure", "result"], "#,##0.00"),
    "cases": "#,##0.0",
    "precise": "0.000",
    "percent": "0.0%",
    "year": "0",
}


class Book:
    def __init__(self, path: Path, words: Words) -> None:
        self.words = words
        self.file = xlsxwriter.Workbook(path, {"constant_memory": True})
        header = {
            "bold": True,
            "bg_color": "#F0F5F8",
            "bottom": 1,
            "text_wrap": True,
            "valign": "bottom",
        }
        styles = {k: {"num_format": v, "valign": "top"} for k, v in NUMBER_FORMATS.items()} | {
            "title": {"bold": True, "font_size": 14, "font_color": "#0B3954"},
            "heading": {"bold": True, "font_color": "#0B3954"},
            "caveat": {"bold": True, "font_color": "#8A4B00"},
            "paragraph": {"text_wrap": True, "valign": "top"},
            "note": {"italic": True, "font_color": "#55616B"},
            "label": {"text_wrap": True, "valign": "top", "indent": 1},
            "header": header | {"indent": 1},
            "right_header": header | {"align": "right"},
        }
        self.styles = {name: self.file.add_format(style) for name, style in styles.items()}

    def sheet(self, name: str) -> Any:
        name = re.sub(r"[\[\]:*?/\\']", " ", name)[:31].strip()
        if name.lower() in (sheet.name.lower() for sheet in self.file.worksheets()):
            name = f"{name[:27]} {len(self.file.worksheets())}"
        sheet = self.file.add_worksheet(name)
        sheet.set_column(0, 0, 34)
        sheet.set_column(1, 40, 21)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        return sheet

    def line(self, sheet: Any, row: int, values: Iterable[Any], styles: Sequence[Any]) -> None:
        """Text is always written as text, so that none of it can become a formula or a link."""
        for place, value in enumerate(values):
            if isinstance(value, bool):
                sheet.write_boolean(row, place, value)
            elif isinstance(value, int | float):
                sheet.write_number(row, place, value, styles[place])
            elif value is not None:
                sheet.write_string(row, place, str(value), styles[place])

    def table(self, sheet: Any, row: int, table: Table) -> int:
        """Write a table for people, and return the next free row."""
        words, columns = self.words, table.shown_columns
        sheet.write_string(row, 0, words.heading(table), self.styles["heading"])
        headers = [
            self.styles["right_header" if is_right_aligned(n) else "header"] for n in columns
        ]
        self.line(sheet, row + 1, map(words.column, columns), headers)
        styles = [self.styles.get(column_kind(name), self.styles["label"]) for name in columns]
        for number, cells in enumerate(table.rows[: MOST_ROWS - row - 9], row + 2):
            values = (
                words.cell(n, cells[n]) if isinstance(cells[n], str) else cells[n] for n in columns
            )
            self.line(sheet, number, values, styles)
        row += 2 + len(table.rows)
        for number, note in enumerate(table.notes, row):
            sheet.write_string(number, 0, words.text(note), self.styles["note"])
        return row + len(table.notes) + 1

    def tidy(self, name: str, columns: Sequence[str], rows: Sequence[Iterable[Any]]) -> None:
        """Write rows as they are, under the columns' own names, for pivot tables."""
        sheet = self.sheet(name)
        self.line(sheet, 0, columns, [self.styles["header"]] * len(columns))
        styles = [self.styles.get(column_kind(column)) for column in columns]
        for number, row in enumerate(rows, 1):
            self.line(sheet, number, row, styles)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(rows), len(columns) - 1)


def write_workbook(
    path: Path, results: Results, scenario: Row, mart: str, language: str
) -> list[str]:
    """Write the workbook, and return warnings of what did not fit in it."""
    words = Words(language, results)
    book, tables = Book(path, words), views.available(results, scenario)
    name = scenario["scenario_id"]
    _summary(book, results, scenario)
    if scenario["model"] == "impact":
        for year in dict.fromkeys([scenario["first_year"], scenario["last_year"]]):
            _disease_by_risk_factor(book, views.view(results, scenario, ["disease"], year))
    details = book.sheet(words.text("sheet_details"))
    row = 0
    for table in tables.values():
        if row + len(table.rows) > MOST_ROWS // 2 and row:
            details, row = book.sheet(words.text("sheet_details")), 0
        row = book.table(details, row, table)

    warnings = []
    query = f"from marts.{mart} where scenario_id = $name"
    if results.execute(f"select count(*) {query}", name=name).fetchall()[0][0] > MOST_ROWS:
        warnings.append(
            f"{mart} has more rows than a sheet, and is left out. Export it as CSV or Parquet."
        )
    else:
        cursor = results.execute(f"{query} order by all", name=name)
        book.tidy(
            words.text("sheet_data"),
            [column[0] for column in cursor.description],
            cursor.fetchall(),
        )
    book.table(book.sheet(words.text("sources")), 0, inputs.sources(results, scenario))
    for table in inputs.input_tables(results, scenario).values():
        if " " not in table.title:  # The analyses' own rows are in the sheet of overlays below.
            book.tidy(f"in {table.title}", table.columns, [row.values() for row in table.rows])
    overlays = results.execute(
        "select input_table, row_key, row_values, citation, location from marts.fct_scenario_inputs "
        "where scenario_id = $name and input_table like '% in analysis %' order by all",
        name=name,
    )
    columns = [column[0] for column in overlays.description]
    if rows := overlays.fetchall():
        book.tidy("in overlays", columns, rows)
    try:
        book.file.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
    return warnings


def _summary(book: Book, results: Results, scenario: Row) -> None:
    words, sheet = book.words, book.sheet(book.words.text("sheet_summary"))
    sheet.write_string(0, 0, title(scenario, words), book.styles["title"])
    row = 1
    for caveat in caveats(scenario, words):
        sheet.write_string(row, 0, caveat, book.styles["caveat"])
        row += 1
    warnings = stored_warnings(results, scenario, words.language)
    for text in [
        *lead(results, scenario, words),
        *(words.text("warning", text=w) for w in warnings),
    ]:
        # A merged cell does not grow with its text.
        sheet.set_row(row, LINE_HEIGHT * (len(text) / LETTERS_IN_A_LINE + 1.5))
        sheet.merge_range(row, 0, row, 6, "", book.styles["paragraph"])
        sheet.write_string(row, 0, text, book.styles["paragraph"])
        row += 1
    row += 1
    for table in [*views.headline(results, scenario), inputs.settings(results, scenario, words)]:
        row = book.table(sheet, row, table)


def _disease_by_risk_factor(book: Book, table: Table) -> None:
    """Tables shaped like the source report's. They total down the diseases, and never across."""
    words, first = book.words, table.rows[0]
    span = "horizon_one" if first["first_year"] == first["horizon_year"] else "horizon_many"
    sheet = book.sheet(words.text(span, first=first["first_year"], last=first["horizon_year"]))
    cells = {(row["disease"], row["risk_factor"]): row for row in table.rows}
    diseases, factors = (list(dict.fromkeys(key[side] for key in cells)) for side in (0, 1))
    row = 0
    for measure in MEASURES:
        is_money = column_kind(measure) == "money"
        heading = words.heading(Table(words.column(measure), [], table.rows if is_money else []))
        sheet.write_string(row, 0, heading, book.styles["heading"])
        headers = [book.styles["header"], *[book.styles["right_header"]] * len(factors)]
        book.line(sheet, row + 1, [words.column("disease"), *map(words.keyword, factors)], headers)
        values = [
            [cells[d, f][measure] if (d, f) in cells else 0 for f in factors] for d in diseases
        ]
        lines = zip(
            [*diseases, "total"],
            [*values, [sum(column) for column in zip(*values, strict=True)]],
            strict=True,
        )
        for number, (disease, figures) in enumerate(lines, row + 2):
            label = book.styles["header" if disease == "total" else "label"]
            book.line(
                sheet,
                number,
                [words.keyword(disease), *figures],
                [label, *[book.styles[column_kind(measure)]] * len(factors)],
            )
        row += len(diseases) + 4
    sheet.write_string(row, 0, words.text("impact_not_additive"), book.styles["note"])
