"""Writes tables to the sheets of an Excel file."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import xlsxwriter

from rhs.model_interface.parts import CrossSheet
from rhs.tabular.tables import Table
from rhs.wording.words import Words

MOST_ROWS = 1_048_575  # of a sheet, below its header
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
