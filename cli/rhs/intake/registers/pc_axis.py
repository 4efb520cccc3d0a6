"""PC-Axis, by Statistics Sweden's PX-file format specification (AXIS-VERSION 2013)."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from rhs.intake import limits
from rhs.intake.decoding import decode
from rhs.intake.registers import names
from rhs.intake.registers.cube import MalformedError, Variable, from_cube
from rhs.intake.registers.export import Export

START = re.compile(
    r"(^|;)\s*(CHARSET|AXIS-VERSION|CODEPAGE|LANGUAGE|DECIMALS|MATRIX|TITLE|STUB|HEADING)\s*="
)
KEYWORD = re.compile(
    r"""\s*+([A-Za-z][\w-]*+)\s*+(?:\["?([\w-]*+)"?\])?\s*+(?:\(((?:"[^"]*+"|[^")])*+)\))?\s*+="""
)
# A note may go on after its semicolon, in further quoted statements.
VALUE = re.compile(r"""((?:"[^"]*+"|[^";]|;(?=\s*+"))*+);""")
# A long text goes on in quotes on the next line, with no comma between.
TEXT = re.compile(r"""(?:"[^"]*+"\s*+)++|[^\s,;"]++""")
CELL = re.compile(r""""([^"]*+)"|([^\s,;"]++)""")
DOS_LETTERS = re.compile(rb"[a-z][\x84\x86\x94][a-z]")
PREFERRED_LANGUAGES = ("sv", "en")
TITLE_LINES = {
    "TITLE": "",
    "DESCRIPTION": "",
    "CONTENTS": "",
    "UNITS": "Unit: ",
    "SOURCE": "Source: ",
}
PARTS_OF_A_YEAR = {"A": 1, "H": 2, "Q": 4, "M": 12}


@dataclass(frozen=True)
class Keywords:
    """What a file says in one language, by keyword and the names in brackets after it."""

    said: dict[tuple[str, ...], str]

    def texts(self, *key: str) -> list[str]:
        return _texts(self.said.get(key, ""))

    @property
    def variables(self) -> list[str]:
        return self.texts("STUB") + self.texts("HEADING")

    def values(self, variable: str) -> list[str]:
        return self.texts("VALUES", variable) or _times(self.said.get(("TIMEVAL", variable), ""))


def read_pc_axis(content: bytes, file: str) -> Export:
    languages, data = _parse(decode(content, file, _encoding(content)))
    first = languages.pop("", Keywords({}))
    if not first.variables or not all(map(first.values, first.variables)):
        raise MalformedError("STUB, HEADING or VALUES is missing")
    sizes = [len(first.values(name)) for name in first.variables]
    limits.check_shape(file, math.prod(sizes))
    whole = {
        language: found
        for language, found in languages.items()
        if [len(found.values(name)) for name in found.variables] == sizes
    }
    whole = {"".join(first.texts("LANGUAGE")): first} | whole
    ordered = [whole[name] for name in sorted(whole, key=lambda n: n not in PREFERRED_LANGUAGES)]
    variables = [_variable(number, first, ordered) for number in range(len(sizes))]
    title = [
        start + "".join(texts)
        for keyword, start in TITLE_LINES.items()
        # With a variable of contents, each has its own unit.
        if keyword != "UNITS" or not any(variable.units for variable in variables)
        if (texts := _first_said(found.texts(keyword) for found in ordered))
    ]
    has_keys = any(key[0] == "KEYS" for key in first.said)
    cells = _keyed_cells(data, first, sizes) if has_keys else _cells(data)
    export = from_cube(file, "\n".join(dict.fromkeys(title)), variables, cells)
    notes = [text for keyword in ("NOTEX", "NOTE") for text in ordered[0].texts(keyword)]
    export.comments = "\n".join(notes).replace("#", "\n")
    if has_keys:
        export.notes.append("The file has KEYS, so a row that it leaves out is 0.")
    return export


def _encoding(content: bytes) -> str | None:
    if declared := re.search(rb'CODEPAGE\s*=\s*"([\w-]+)"', content[:2000]):
        name = declared[1].decode().lower()
        return "cp1252" if name.replace("-", "") == "iso88591" else name
    # With no CHARSET the specification means DOS, which few such files are in.
    return "cp850" if b"CHARSET" not in content[:2000] and DOS_LETTERS.search(content) else None


def _parse(text: str) -> tuple[dict[str, Keywords], str]:
    languages: dict[str, Keywords] = {}
    position = 0
    while keyword := KEYWORD.match(text, position):
        if keyword[1].upper() == "DATA":
            return languages, text[keyword.end() :].replace("\x1a", "")
        if not (value := VALUE.match(text, keyword.end())):
            break
        key = keyword[1].upper(), *_texts(keyword[3] or "")
        languages.setdefault(keyword[2] or "", Keywords({})).said[key] = value[1]
        position = value.end()
    line = text.count("\n", 0, len(text) - len(text[position:].lstrip())) + 1
    raise MalformedError(f"line {line} is no KEYWORD=value; and DATA has not come")


def _texts(value: str) -> list[str]:
    return [
        "".join(text.split('"')[1::2]).strip() if text[0] == '"' else text
        for text in TEXT.findall(value)
    ]


def _times(timeval: str) -> list[str]:
    """The periods of TLIST(A1),"1994","1995" or of TLIST(Q1, "19941"-"19952")."""
    if not (scale := re.search(r"TLIST\s*\(\s*([AHQM])1", timeval)):
        return []
    parts = PARTS_OF_A_YEAR[scale[1]]
    numbers = [
        int(year) * parts + int(part or 1) - 1
        for year, part in re.findall(r"(?<!\d)(\d{4})(\d{0,2})(?!\d)", timeval)
    ]
    if "-" in timeval and len(numbers) == 2:
        numbers = list(range(numbers[0], numbers[1] + 1))
    form = {"A": "{}", "M": "{}M{:02}"}.get(scale[1], f"{{}}{scale[1]}{{}}")
    return [form.format(number // parts, number % parts + 1) for number in numbers]


def _variable(number: int, first: Keywords, ordered: Sequence[Keywords]) -> Variable:
    name, shown = first.variables[number], ordered[0]
    own = shown.variables[number]
    spelt = [found.values(found.variables[number]) for found in ordered]
    labels, *others = spelt
    role = names.PERIOD if ("TIMEVAL", name) in first.said else None
    if first.texts("CONTVARIABLE") == [name]:
        role = names.MEASURE
    units = [
        _first_said(
            found.texts("UNITS", label) for found, label in zip(ordered, texts, strict=True)
        )
        for texts in zip(*spelt, strict=True)
    ]
    is_of_contents = (role or names.role_of(name)) in (None, names.MEASURE)
    for_all = _first_said(found.texts("UNITS") for found in ordered)
    units = [own or for_all for own in units] if any(units) and is_of_contents else []
    if (whole := "".join(shown.texts("ELIMINATION", own))) in labels:
        others.append(["total" * (label == whole) for label in labels])
    all_names = [found.variables[number] for found in ordered] + first.texts("VARIABLECODE", name)
    return Variable(all_names, labels, first.texts("CODES", name), others, role, units)


def _first_said(by_language: Iterable[list[str]]) -> list[str]:
    return next(filter(None, by_language), [])


def _cells(data: str) -> list[str]:
    if not data.rstrip(" \t").endswith((";", "\n")):
        raise MalformedError("DATA does not end with a semicolon")
    return data.translate(str.maketrans(',;"', "   ")).split()


def _keyed_cells(data: str, keywords: Keywords, sizes: Sequence[int]) -> list[str]:
    """Each row starts with its labels or codes, and rows of zeros are left out."""
    stubs = keywords.texts("STUB")
    places = []
    for name in stubs:
        by_code = keywords.texts("KEYS", name) == ["CODES"]
        members = keywords.texts("CODES", name) if by_code else keywords.values(name)
        places.append({member: place for place, member in enumerate(members)})
    width = math.prod(sizes[len(stubs) :])
    found = [quoted.strip() or bare for quoted, bare in CELL.findall(data)]
    if not data.rstrip().endswith(";") or len(found) % (len(stubs) + width):
        raise MalformedError("DATA does not end with a whole row and a semicolon")
    cells, seen = ["0"] * math.prod(sizes), set()
    for start in range(0, len(found), len(stubs) + width):
        row = 0
        for known, size, key in zip(places, sizes, found[start : start + len(stubs)], strict=False):
            if known.get(key, size) >= size:
                raise MalformedError(f"the key '{key}' in DATA is not among the values or codes")
            row = row * size + known[key]
        if row in seen:
            raise MalformedError("two rows in DATA have the same keys")
        seen.add(row)
        cells[row * width : (row + 1) * width] = found[
            start + len(stubs) : start + len(stubs) + width
        ]
    return cells
