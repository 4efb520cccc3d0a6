"""Writes one table in each layout and format that registers serve."""

import csv
import io
import json
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import chain, product

import openpyxl
import xlwt
from odfdo import Document, Table


@dataclass
class Cube:
    title: str
    dimensions: dict  # name: labels
    values: dict  # labels: a figure, or None
    unit: str = ""  # Such as 1000 persons. Each layout states it in a way of its own.
    power: int = 0  # The same as a power of ten, for the formats that can declare one.

    @property
    def heading(self):
        return f"{self.title} ({self.unit})" if self.unit else self.title

    def cells(self, names):
        return list(product(*(self.dimensions[name] for name in names)))

    def value(self, names, labels):
        by_name = dict(zip(names, labels, strict=True))
        return self.values[tuple(by_name[name] for name in self.dimensions)]

    def split(self, random, most=2):
        """The dimensions in a random order: those in the stub, and those in the heading."""
        names = random.sample(list(self.dimensions), len(self.dimensions))
        count = random.randint(1, min(most, len(names) - 1)) if len(names) > 1 else 0
        return names[count:], names[:count]

    def rows(self, stub, heading):
        for left in self.cells(stub):
            yield (
                list(left),
                [self.value(stub + heading, left + top) for top in self.cells(heading)],
            )


def text(rows, random, delimiter=None):
    delimiter = delimiter or random.choice(";,\t")
    mark, missing = "," if delimiter == ";" else ".", random.choice(["", ".."])

    def spelt(cell):
        return (
            missing
            if cell is None
            else cell
            if isinstance(cell, str)
            else str(cell).replace(".", mark)
        )

    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows([map(spelt, row) for row in rows])
    return file.getvalue().encode(random.choice(["utf-8", "utf-8-sig", "utf-16"]))


def workbook(sheets, kind="xlsx"):
    content = io.BytesIO()
    if kind == "ods":
        book = Document("spreadsheet")
        book.body.clear()
        for name, rows in sheets.items():
            table = Table(name)
            table.set_values(
                [[None if cell == "" else cell for cell in row] or [None] for row in rows]
            )
            book.body.append(table)
    elif kind == "xls":
        book = xlwt.Workbook()
        for name, rows in sheets.items():
            sheet = book.add_sheet(name)
            for number, row in enumerate(rows):
                for place, cell in enumerate(row):
                    sheet.write(number, place, cell)
    else:
        book = openpyxl.Workbook()
        book.remove(book.active)
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append([None if cell == "" else cell for cell in row])
    book.save(content)
    return content.getvalue()


def once(rows):
    """Each label only where it, or one to its left, changes."""
    before = []
    for row in rows:
        same = next(
            (n for n, pair in enumerate(zip(row, before, strict=False)) if len(set(pair)) > 1), 0
        )
        yield [""] * same + list(row[same:])
        before = row


def framed(cube, rows, random):
    """The unit stands in the title, on a line under it, or in the footer."""
    above, below = random.choice(
        [
            ([cube.heading], []),
            ([cube.title, f"Unit: {cube.unit}"], []),
            ([cube.title], ["Units:", cube.unit]),
        ]
        if cube.unit
        else [([cube.title], [])]
    )
    return [*([t] for t in above), [], *rows, [], ["Source: a register"], *([t] for t in below)]


def long(cube, random):
    names = random.sample(list(cube.dimensions), len(cube.dimensions))
    rows = [left + values for left, values in cube.rows(names, [])]
    rows, turn = [[*names, "value"], *random.sample(rows, len(rows))], random.randint(0, len(names))
    return text(framed(cube, [row[turn:] + row[:turn] for row in rows], random), random)


def wide_rows(cube, random):
    stub, heading = cube.split(random)
    header = stub + [" ".join(top) or "value" for top in cube.cells(heading)]
    return framed(cube, [header, *(a + b for a, b in cube.rows(stub, heading))], random)


def wide(cube, random):
    return text(wide_rows(cube, random), random)


def spaced(cube, random):
    def spelt(cell):
        return ".." if cell is None else f'"{cell}"' if isinstance(cell, str) else str(cell)

    return "\r\n".join(" ".join(map(spelt, row)) for row in wide_rows(cube, random)).encode()


def numbered(cube, random):
    """As the UN has it: the rows are numbered, and the years have a heading of their own."""
    names = list(cube.dimensions)
    period = random.choice(["Reference date (as of 1 July)", "Mätår"])
    rows = [["Index", *(period if name in ("år", "year") else name for name in names), "value"]]
    rows += [[n, *left, *values] for n, (left, values) in enumerate(cube.rows(names, []), 1)]
    return workbook({"Estimates": framed(cube, rows, random)})


def stacked_rows(cube, random, *, has_names):
    stub, heading = cube.split(random)
    tops = list(zip(*once(cube.cells(heading)), strict=True)) or [["value"]]
    header = [[""] * len(stub) + list(top) for top in tops]
    if has_names or not heading:
        header[random.choice([0, -1])][: len(stub)] = stub
    lefts, values = zip(*cube.rows(stub, heading), strict=True)
    return header, list(once(lefts)), values


def two_header_rows(cube, random):
    header, lefts, values = stacked_rows(cube, random, has_names=True)
    rows = header + [a + b for a, b in zip(lefts, values, strict=True)]
    return text(framed(cube, rows, random), random)


def stepped(cube, random):
    rows, lefts, values = stacked_rows(cube, random, has_names=False)
    for left, figures in zip(lefts, values, strict=True):
        rows += [[" "] * place + [label] for place, label in enumerate(left[:-1]) if label]
        rows.append([" "] * (len(left) - 1) + left[-1:] + figures)
    return text(framed(cube, rows, random), random, "\t")


def pxweb_workbook(cube, random):
    header, lefts, values = stacked_rows(cube, random, has_names=random.random() < 0.3)
    rows = framed(cube, header + [a + b for a, b in zip(lefts, values, strict=True)], random)
    return workbook({"Data": rows}, random.choice(["xlsx", "xlsx", "xls", "ods"]))


def eurostat_workbook(cube, random):
    stub, heading = cube.split(random, most=1)
    pages, stub = stub[2:3], stub[:2] + stub[3:]
    sheets = {"Summary": [[cube.title], ["Contents", "Time frequency"], ["Sheet 1", "Annual"]]}
    for page in cube.cells(pages):
        rows = [
            ["Dataset:", cube.heading],
            *([n, "", t] for n, t in zip(pages, page, strict=True)),
            [],
        ]
        tops = [cell for top in cube.cells(heading) for cell in [*(top or ["value"]), ""]]
        rows.append([f"{''.join(heading) or 'unit'} (Labels)"] * len(stub) + tops)
        rows.append([f"{name} (Labels)" for name in stub])
        for left in cube.cells(stub):
            figures = [
                cube.value(pages + stub + heading, page + left + t) for t in cube.cells(heading)
            ]
            flagged = [
                (":" if v is None else v, random.choice(["", "", "p", "bu"])) for v in figures
            ]
            rows.append([*left, *(cell for pair in flagged for cell in pair)])
        sheets[f"Sheet {len(sheets)}"] = [*rows, [], ["Observation flags:"], ["p", "provisional"]]
    return workbook(sheets)


def with_unit_column(cube):
    if not cube.unit:
        return cube
    values = {(cube.unit, *cell): value for cell, value in cube.values.items()}
    return Cube(cube.title, {"unit": [cube.unit]} | cube.dimensions, values)


def eurostat_tsv(cube, random):
    cube = with_unit_column(replace(cube, unit=cube.unit.replace(",", " ")))
    stub, heading = cube.split(random, most=1)

    def key(labels):
        return ",".join(label.replace(",", ".") for label in labels)

    names = [name.replace(" ", "_") for name in stub]
    tops = [f"{top[0]} " for top in cube.cells(heading or [])] if heading else ["value"]
    lines = ["\t".join([f"{key(names)}\\{''.join(heading).replace(' ', '_') or 'unit'}", *tops])]
    for left, values in cube.rows(stub, heading):
        flagged = [f"{':' if v is None else v} {random.choice(['', 'u', 'bep'])}" for v in values]
        lines.append("\t".join([key(left), *flagged]))
    return "\n".join(lines).encode()


def sdmx(cube, random):
    cube = with_unit_column(cube)
    names = list(cube.dimensions)
    header = ["TIME_PERIOD" if name in ("år", "year") else name for name in names]
    rows = [["DATAFLOW", "LAST UPDATE", *header, "OBS_VALUE", "OBS_FLAG"]]
    for left, (value,) in cube.rows(names, []):
        figure = "" if value is None else value
        rows.append([cube.title, "01/01/25 23:00:00", *left, figure, random.choice(["", "p"])])
    return text(rows, random, ",")


def sdmx_2(cube, random):
    """With keys and labels, a multiplier for each row, and figures that are deleted again."""
    names = list(cube.dimensions)
    codes = ["TIME_PERIOD" if name in ("år", "year") else name.upper() for name in names]
    keys = ["SERIES_KEY", "OBS_KEY"][: random.randint(0, 2)]
    pairs = [*zip(codes, names, strict=True), ("OBS_VALUE", "Value"), ("UNIT_MULT", "Multiplier")]
    rows = [["STRUCTURE", "STRUCTURE_ID", "STRUCTURE_NAME", "ACTION", *keys, *chain(*pairs)]]

    def add(action, left, figure, power=""):
        cells = chain(*((label, "") for label in [*left, figure, power]))
        rows.append(
            ["dataflow", "X:T(1.0)", cube.title, action, *[".".join(left)] * len(keys), *cells]
        )

    for left, (value,) in cube.rows(names, []):
        if random.random() < 0.2:
            add("M", left, 7, "0")
            add("D", left, "")
        shift = random.randint(0, cube.power)
        figure = "" if value is None else f"{Decimal(str(value)).scaleb(shift):f}"
        add(random.choice("IMR"), left, figure, str(cube.power - shift))
    return text(rows, random, ",")


def pc_axis(cube, random):
    stub, heading = cube.split(random)

    def quoted(texts):
        return ",".join(f'"{text}"' for text in texts)

    lines = [
        'CHARSET="ANSI"',
        f'TITLE="{cube.title[:3]}"\n"{cube.title[3:]}"',
        f"STUB={quoted(stub)}",
    ]
    lines += [f'UNITS="{cube.unit}"'] * bool(cube.unit) + ['NOTE="First"', '"Second"']
    lines += [f"HEADING={quoted(heading)}"] * bool(heading)
    lines += [f'VALUES("{name}")={quoted(labels)}' for name, labels in cube.dimensions.items()]
    has_keys, gap = random.random() < 0.4, random.choice(" ,;\t")
    lines += [f'KEYS("{name}")=VALUES' for name in stub if has_keys]
    data = [
        f"{quoted(left)}," * has_keys
        + gap.join(f'"{"." * random.randint(1, 6)}"' if v is None else str(v) for v in values)
        for left, values in cube.rows(stub, heading)
    ]
    data = random.sample(data, len(data)) if has_keys else data
    return ";\r\n".join([*lines, "DATA=\r\n" + "\r\n".join(data), ""]).encode("cp1252")


def json_stat(cube, random):
    names = random.sample(list(cube.dimensions), len(cube.dimensions))
    dimensions = {}
    for name in names:
        labels = {f"c{n}": label for n, label in enumerate(cube.dimensions[name])}
        index = random.choice(
            [list(labels), dict(reversed([(c, n) for n, c in enumerate(labels)]))]
        )
        category = {"label": labels} | ({"index": index} if len(labels) > 1 else {})
        dimensions[name] = {"label": name, "category": category}
    if cube.unit:
        units = [{"base": "persons", "multiplier": cube.power}, {"base": cube.unit}]
        unit = random.choice([*units, {"label": cube.unit}])
        category = dimensions["tabellinnehåll"]["category"]
        category["unit"] = dict.fromkeys(category["label"], unit)
    values = [values[0] for _, values in cube.rows(names, [])]
    sparse = {str(n): value for n, value in enumerate(values) if value is not None}
    shape = {"id": names, "size": [len(cube.dimensions[name]) for name in names]}
    dataset = {"label": cube.title, "value": random.choice([values, sparse])}
    dataset |= random.choice([{}, {"status": "e"}, {"status": {"0": "p"}}])
    one, two = {"dimension": dimensions | shape}, {"dimension": dimensions} | shape
    return json.dumps(random.choice([{"dataset": dataset | one}, dataset | two])).encode()


def pxweb_api(cube, random):
    names = list(cube.dimensions)
    columns = [{"code": name, "text": name, "type": "d"} for name in names]
    data = [
        {"key": left, "values": [".." if value is None else str(value)]}
        for left, (value,) in cube.rows(names, [])
    ]
    contents = {"code": "1", "text": "value", "type": "c"}
    answer = {"columns": [*columns, contents], "data": data, "metadata": [{"label": cube.heading}]}
    return json.dumps(answer, ensure_ascii=False).encode("utf-8-sig")


def aligned(cube, random):
    names = list(cube.dimensions)
    rows = [[*names, "value"]]
    rows += [[*left, "." if v is None else str(v)] for left, (v,) in cube.rows(names, [])]
    lines = ["".join(cell.rjust(len(cell) + random.randint(2, 6)) for cell in row) for row in rows]
    return "\n".join([cube.heading, "", *lines]).encode()


LAYOUTS = {
    layout.__name__: layout
    for layout in [
        *(long, wide, two_header_rows, stepped, aligned, spaced, numbered, pxweb_workbook),
        *(eurostat_workbook, eurostat_tsv, sdmx, sdmx_2, pc_axis, json_stat, pxweb_api),
    ]
}
