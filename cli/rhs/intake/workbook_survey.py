"""What calamine does not tell of a workbook: how far its cells reach, and which have no value.

calamine reads an error, and a formula that was never calculated, as an empty cell.
"""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from xml.etree.ElementTree import Element, fromstring, iterparse

from rhs.intake.numbers import ERROR

NO_VALUE = "no value"
MOST_BROKEN = 10_000
Place = tuple[int, int]  # row and column, from 0


@dataclass
class Survey:
    filled: int = 0
    lowest: Place = (0, 0)
    rightmost: Place = (0, 0)
    broken: dict[Place, str] = field(default_factory=dict)  # The error, or NO_VALUE.
    formulas: int = 0

    def add(self, place: Place, fault: str | None, is_formula: bool, count: int = 1) -> None:
        self.filled += count
        self.formulas += is_formula
        self.lowest = max(self.lowest, place)
        if place[1] > self.rightmost[1]:
            self.rightmost = place
        if fault:
            self.broken[place] = fault


def cell_name(row: int, column: int) -> str:
    letters, number = "", column + 1
    while number:
        number, rest = divmod(number - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return f"{letters}{row + 1}"


def survey_sheets(content: bytes) -> dict[str, Survey]:
    if not content.startswith(b"PK"):
        return _xls(content)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if "content.xml" in archive.namelist():
            return _ods(archive)
        return {} if "xl/workbook.bin" in archive.namelist() else _xlsx(archive)


def _xls(content: bytes) -> dict[str, Survey]:
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=content, ragged_rows=True, logfile=io.StringIO())
    except Exception as error:  # xlrd reports a damaged file by many types, even by assertions.
        raise ValueError from error
    surveys = {sheet.name: Survey() for sheet in book.sheets()}
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.value != "":
                    is_error = cell.ctype == xlrd.XL_CELL_ERROR
                    fault = xlrd.error_text_from_code[int(cell.value)] if is_error else None
                    surveys[sheet.name].add((row, column), fault, is_formula=False)
    return surveys


@cache
def _local(name: str) -> str:
    return name.rpartition("}")[2]


@cache
def _column_number(letters: str) -> int:
    return _column_number(letters[:-1]) * 26 + ord(letters[-1]) - ord("A") + 1 if letters else 0


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.items()}


def _ended(archive: zipfile.ZipFile, part: str, *tags: str) -> Iterator[Element]:
    with archive.open(part) as file:
        for _, element in iterparse(file):
            if _local(element.tag) in tags:
                yield element
                element.clear()


def _xlsx(archive: zipfile.ZipFile) -> dict[str, Survey]:
    parts = {name.lower(): name for name in archive.namelist()}
    book = fromstring(archive.read(parts["xl/workbook.xml"]))
    links = fromstring(archive.read(parts["xl/_rels/workbook.xml.rels"]))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    # Libraries that cannot calculate store 0 for a formula, and ask Excel to calculate on opening.
    is_uncalculated = any(
        setting.get("fullCalcOnLoad") in ("1", "true") for setting in book.iterfind("{*}calcPr")
    )
    surveys: dict[str, Survey] = {}
    for sheet in map(_attributes, book.iterfind("{*}sheets/{*}sheet")):
        part = posixpath.normpath(posixpath.join("/xl", targets[sheet["id"]]))[1:]
        survey, row = surveys.setdefault(sheet["name"], Survey()), 0
        for element in _ended(archive, parts[part.lower()], "row"):
            row, column = int(element.get("r", row + 1)), 0
            for cell in element:
                name = cell.get("r", "").upper()
                letters = name.rstrip("0123456789")
                column = _column_number(letters) or column + 1
                if len(cell):
                    held = {_local(child.tag): child.text for child in cell}
                    fault = _xlsx_fault(cell.get("t"), held, is_uncalculated)
                    place = int(name[len(letters) :] or row) - 1, column - 1
                    survey.add(place, fault, "f" in held)
    return surveys


def _xlsx_fault(kind: str | None, held: dict[str, str | None], is_uncalculated: bool) -> str | None:
    if kind == "e":
        return held.get("v") or "#N/A"
    if "f" not in held or "is" in held:
        return None
    is_empty_text = kind == "str" and "v" in held
    if not (held.get("v") or is_empty_text) or (is_uncalculated and held["v"] == "0"):
        return NO_VALUE
    return None


def _ods(archive: zipfile.ZipFile) -> dict[str, Survey]:
    surveys, survey, row = {}, Survey(), 0
    for element in _ended(archive, "content.xml", "table", "table-row"):
        stated = _attributes(element)
        if _local(element.tag) == "table":
            surveys[stated.get("name", "")], survey, row = survey, Survey(), 0
            continue
        height, column = int(stated.get("number-rows-repeated", 1)), 0
        for cell in element:
            held = _attributes(cell)
            width = int(held.get("number-columns-repeated", 1))
            lines = [child for child in cell if _local(child.tag) == "p"]
            if lines or "value-type" in held or "formula" in held:
                fault = _ods_fault(held, lines)
                survey.add((row, column), fault, "formula" in held, 0)
                survey.add((row + height - 1, column + width - 1), None, False, height * width)
                for number in range(min(height * width, MOST_BROKEN) if fault else 0):
                    survey.broken[row + number // width, column + number % width] = str(fault)
            column += width
        row += height
    return surveys


def _ods_fault(held: dict[str, str], lines: list[Element]) -> str | None:
    shown = "".join(text for line in lines for text in line.itertext())
    is_error = ERROR.fullmatch(shown) or re.fullmatch(r"(Err|Fel):\d+", shown)
    if held.get("value-type") == "error" or ("formula" in held and is_error):
        return shown or "#N/A"
    return NO_VALUE if "formula" in held and not lines and "value-type" not in held else None
