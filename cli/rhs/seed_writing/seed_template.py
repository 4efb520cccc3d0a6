"""A seed as a new workbook for Excel, which describes its columns and lists their allowed values."""

import io
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_abs

from rhs.declarations.schema import Column
from rhs.inputs.reading import Inputs
from rhs.intake.opening import ABOUT_SHEET
from rhs.intake.seeds import Seed, records

LAST_ROW = 1_048_575
LONGEST_MESSAGE = 255  # Excel's limit, for a list of values too.
ABOUT = ["Column", "What it holds", "If left empty", "Allowed values"]
BOUNDS = {"min": "at least", "above": "above", "max": "at most", "below": "below"}


def new_workbook(seed: Seed, inputs: Inputs) -> bytes:
    """The names that a column may refer to are listed from the inputs."""
    content = io.BytesIO()
    as_text = dict.fromkeys(["strings_to_formulas", "strings_to_urls"], False)
    with xlsxwriter.Workbook(content, {"in_memory": True, **as_text}) as book:
        sheet, about = book.add_worksheet(seed.table.name[:31]), book.add_worksheet(ABOUT_SHEET)
        bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#E8EEF4"})
        # In a cell that is not formatted as text, Excel makes 01 a 1, and 5-9 a date.
        text = book.add_format({"num_format": "@"})
        plain = book.add_format({"valign": "top"})
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        about.write(0, 0, " ".join(seed.table.description.split()), plain)
        about.write(1, 0, f"No two rows may have the same {', '.join(seed.table.key)}.", plain)
        about.write_row(3, 0, ABOUT, bold)
        for place, width in enumerate([26, 70, 14]):
            about.set_column(place, place, width, wrapped)
        about.set_column(3, 200, 24, plain)

        rows = records(seed.frame)
        for place, column in enumerate(seed.table.columns):
            cells = [row[column.name] for row in rows]
            width = max(len(str(cell or "")) for cell in [f"{column.name}   ", *cells])
            sheet.set_column(
                place, place, min(width + 2, 50), text if column.data_type == "string" else None
            )
            sheet.write(0, place, column.name, bold)
            sheet.write_column(1, place, cells)

            row, allowed = place + 4, _allowed(column, inputs)
            description = " ".join(column.description.split())
            about.write_row(row, 0, [column.name, description, _if_empty(column)])
            about.write_row(row, 3, allowed or [_range(column)])
            hint = {"input_title": column.name[:32], "input_message": description[:LONGEST_MESSAGE]}
            sheet.data_validation(0, place, 0, place, {"validate": "any", **hint})
            if rule := _validation(book, column, allowed, row):
                sheet.data_validation(1, place, LAST_ROW, place, rule)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, max(len(rows), 1), len(seed.table.columns) - 1)
    return content.getvalue()


def _allowed(column: Column, inputs: Inputs) -> list[Any]:
    if column.data_type == "boolean":
        return ["true", "false"]
    table, _, name = (column.references or "").partition(".")
    if table in inputs:
        return list(inputs[table].frame[name].dropna().unique())
    return list(column.values)


def _if_empty(column: Column) -> str:
    if column.default is not None:
        return str(column.default).lower()
    return "must be filled" if column.required else "may be empty"


def _range(column: Column) -> str:
    limits = [
        f"{words} {getattr(column, n):,.10g}"
        for n, words in BOUNDS.items()
        if getattr(column, n) is not None
    ]
    kind = {"string": "text", "double": "a number", "integer": "a whole number"}[column.data_type]
    return ", ".join([kind, *limits])


def _validation(book: Any, column: Column, allowed: list[Any], row: int) -> dict[str, Any] | None:
    if not allowed:
        if column.data_type == "string":
            return None
        low = next((n for n in (column.min, column.above) if n is not None), -1e15)
        high = next((n for n in (column.max, column.below) if n is not None), 1e15)
        kind = "integer" if column.data_type == "integer" else "decimal"
        message = f"Write {_range(column)}. {column.hint}"[:LONGEST_MESSAGE]
        return {
            "validate": kind,
            "criteria": "between",
            "minimum": low,
            "maximum": high,
            "error_message": message,
        }
    source: list[Any] | str = allowed
    if column.references or len(",".join(map(str, allowed))) > LONGEST_MESSAGE:
        # By a name, since Excel stores a list on another sheet in a form that other programs drop.
        source = f"=allowed_{column.name}"
        book.define_name(
            source[1:], f"='{ABOUT_SHEET}'!{xl_range_abs(row, 3, row, len(allowed) + 2)}"
        )
    if not column.references:
        return {"validate": "list", "source": source}
    if column.or_matches:
        return {"validate": "list", "source": source, "show_error": False}
    # The user may add names to the other table, so Excel only asks.
    message = (
        f"It is not in the list. Go on if you have added it to {column.references.split('.')[0]}."
    )
    return {"validate": "list", "source": source, "error_type": "warning", "error_message": message}
