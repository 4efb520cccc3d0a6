"""Writes tables to the sheets of an Excel file."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from rhs.model_interface.parts import CrossSheet, LiveSheet
from rhs.tabular.tables import Table
from rhs.wording.words import Words

MOST_ROWS = 1_048_575  # of a sheet, below its header
LINE_HEIGHT, LETTERS_IN_A_LINE = 15, 150
INPUT = {"bg_color": "#FFF5CC", "font_color": "#0000C0", "border": 1, "border_color": "#B9A55B"}
NUMBER_FORMATS = {
    **dict.fromkeys(["money", "count"], "#,##0"),
    **dict.fromkeys(["decimal", "figure", "result"], "#,##0.00"),
    "cases": "#,##0.0",
    "precise": "0.000",
    "fine": "0.0000",
    "percent": "0.0%",
    **dict.fromkeys(["year", "model_year"], "0"),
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
        styles = {
            k: {"num_format": v, "valign": "top", "align": "right"}
            for k, v in NUMBER_FORMATS.items()
        } | {
            "title": {"bold": True, "font_size": 14, "font_color": "#0B3954"},
            "heading": {"bold": True, "font_color": "#0B3954"},
            "caveat": {"bold": True, "font_color": "#8A4B00"},
            "paragraph": {"text_wrap": True, "valign": "top"},
            "note": {"italic": True, "font_color": "#55616B"},
            "label": {"text_wrap": True, "valign": "top", "indent": 1},
            "input": INPUT | {"num_format": "#,##0"},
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

    def paragraph(self, sheet: Any, row: int, text: str) -> int:
        """Write a text across the page, and return the next free row."""
        # A merged cell does not grow with its text.
        sheet.set_row(row, LINE_HEIGHT * (len(text) / LETTERS_IN_A_LINE + 1.5))
        sheet.merge_range(row, 0, row, 6, "", self.styles["paragraph"])
        sheet.write_string(row, 0, text, self.styles["paragraph"])
        return row + 1

    def live(self, live: LiveSheet) -> None:
        sheet = self.sheet(live.name)
        sheet.set_column(0, 0, 52)
        sheet.set_column(1, 60, 18)
        rule = {"validate": "decimal", "criteria": ">=", "value": 0}
        rule["error_message"] = self.words.text("not_a_figure")
        for row, cells in enumerate(live.rows):
            if isinstance(cells, str):
                self.paragraph(sheet, row, cells)
                continue
            if cells and cells[0].style == "header":
                sheet.set_row(row, 4 * LINE_HEIGHT)
            for place, cell in enumerate(cells):
                style = self.styles["input" if cell.is_input else cell.style]
                if cell.formula:
                    sheet.write_formula(row, place, cell.formula, style, cell.value)
                elif isinstance(cell.value, str):
                    sheet.write_string(row, place, cell.value, style)
                else:
                    sheet.write(row, place, cell.value, style)
                if cell.is_input:
                    sheet.data_validation(row, place, row, place, rule)

    def listing(self, name: str, table: Table, widths: Sequence[int]) -> None:
        """A long table with a sheet to itself, to filter and search."""
        sheet = self.sheet(name)
        for place, width in enumerate(widths):
            sheet.set_column(place, place, width)
        for row, note in enumerate(table.notes):
            self.paragraph(sheet, row, self.words.text(note))
        top, columns = len(table.notes), table.columns
        self.line(
            sheet, top, map(self.words.column, columns), [self.styles["header"]] * len(columns)
        )
        for number, cells in enumerate(table.rows, top + 1):
            self.line(sheet, number, (cells[name] for name in columns), [None] * len(columns))
        sheet.freeze_panes(top + 1, 0)
        sheet.autofilter(top, 0, top + len(table.rows), len(columns) - 1)

    def table(self, sheet: Any, row: int, table: Table) -> int:
        """Write a table for people, and return the next free row."""
        words, columns = self.words, table.shown_columns
        sheet.write_string(row, 0, words.heading(table), self.styles["heading"])
        headers = [
            self.styles["right_header" if words.is_right_aligned(n) else "header"] for n in columns
        ]
        self.line(sheet, row + 1, map(words.column, columns), headers)
        styles = [self.styles.get(self.words.kind(name), self.styles["label"]) for name in columns]
        for number, cells in enumerate(table.rows[: MOST_ROWS - row - 9], row + 2):
            self.line(sheet, number, (self._value(n, cells[n]) for n in columns), styles)
        row += 2 + len(table.rows)
        for number, note in enumerate(table.notes, row):
            sheet.write_string(number, 0, words.text(note), self.styles["note"])
        return row + len(table.notes) + 1

    def _value(self, column: str, value: Any) -> Any:
        """Numbers stay numbers."""
        if isinstance(value, str | None):
            return self.words.cell(column, value) or None
        return self.words.year(value) if self.words.kind(column) == "model_year" else value

    def tidy(self, name: str, columns: Sequence[str], rows: Sequence[Iterable[Any]]) -> None:
        """Write rows as they are, under the columns' own names, for pivot tables."""
        sheet = self.sheet(name)
        self.line(sheet, 0, columns, [self.styles["header"]] * len(columns))
        styles = [self.styles.get(self.words.kind(column)) for column in columns]
        for number, row in enumerate(rows, 1):
            self.line(sheet, number, row, styles)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, len(rows), len(columns) - 1)

    def cross(self, crossed: CrossSheet) -> None:
        words, rows, sheet = self.words, crossed.table.rows, self.sheet(crossed.name)
        cells = {(row[crossed.down], row[crossed.across]): row for row in rows}
        down, across = (list(dict.fromkeys(key[side] for key in cells)) for side in (0, 1))
        titles = [words.column(crossed.down), *map(words.keyword, across)]
        headers = [self.styles["header"], *[self.styles["right_header"]] * len(across)]
        row = 0
        for measure in crossed.measures:
            kind = words.kind(measure)
            heading = words.heading(
                Table(words.column(measure), [], rows if kind == "money" else [])
            )
            sheet.write_string(row, 0, heading, self.styles["heading"])
            self.line(sheet, row + 1, titles, headers)
            lines = [(d, [cells.get((d, a), {}).get(measure, 0) for a in across]) for d in down]
            lines.append(
                ("total", [sum(c) for c in zip(*(line for _, line in lines), strict=True)])
            )
            for number, (name, figures) in enumerate(lines, row + 2):
                label = self.styles["header" if name == "total" else "label"]
                styles = [label, *[self.styles[kind]] * len(across)]
                self.line(sheet, number, [words.keyword(name), *figures], styles)
            row += len(down) + 4
        for number, note in enumerate(crossed.table.notes, row):
            sheet.write_string(number, 0, words.text(note), self.styles["note"])

    def close(self) -> None:
        try:
            self.file.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
