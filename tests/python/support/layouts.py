"""Writes one table in each layout and format that registers serve."""

import csv
import io
import json
from dataclasses import dataclass
from itertools import product

import openpyxl
import xlwt
from odfdo import Document, Table


@dataclass
class Cube:
    title: str
    dimensions: dict  # name: labels
    values: dict  # labels: a figure, or None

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


def framed(cube, rows):
    return [[cube.title], [], *rows, [], ["Source: a register"]]


def long(cube, random):
    names = random.sample(list(cube.dimensions), len(cube.dimensions))
    rows = [left + values for left, values in cube.rows(names, [])]
    rows, turn = [[*names, "value"], *random.sample(rows, len(rows))], random.randint(0, len(names))
    return text(framed(cube, [row[turn:] + row[:turn] for row in rows]), random)


def wide(cube, random):
    stub, heading = cube.split(random)
    header = stub + [" ".join(top) or "value" for top in cube.cells(heading)]
    return text(framed(cube, [header, *(a + b for a, b in cube.rows(stub, heading))]), random)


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
    return text(framed(cube, header + [a + b for a, b in zip(lefts, values, strict=True)]), random)


def stepped(cube, random):
    rows, lefts, values = stacked_rows(cube, random, has_names=False)
    for left, figures in zip(lefts, values, strict=True):
        rows += [[" "] * place + [label] for place, label in enumerate(left[:-1]) if label]
        rows.append([" "] * (len(left) - 1) + left[-1:] + figures)
    return text(framed(cube, rows), random, "\t")


def pxweb_workbook(cube, random):
    header, lefts, values = stacked_rows(cube, random, has_names=random.random() < 0.3)
    rows = framed(cube, header + [a + b for a, b in zip(lefts, values, strict=True)])
    return workbook({"Data": rows}, random.choice(["xlsx", "xlsx", "xls", "ods"]))


def eurostat_workbook(cube, random):
    stub, heading = cube.split(random, most=1)
    pages, stub = stub[2:3], stub[:2] + stub[3:]
    sheets = {"Summary": [[cube.title], ["Contents", "Time frequency"], ["Sheet 1", "Annual"]]}
    for page in cube.cells(pages):
        rows = [
            ["Dataset:", cube.title],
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


def eurostat_tsv(cube, random):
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
    names = list(cube.dimensions)
    header = ["TIME_PERIOD" if name in ("år", "year") else name for name in names]
    rows = [["DATAFLOW", "LAST UPDATE", *header, "OBS_VALUE", "OBS_FLAG"]]
    for left, (value,) in cube.rows(names, []):
        figure = "" if value is None else value
        rows.append([cube.title, "01/01/25 23:00:00", *left, figure, random.choice(["", "p"])])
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
    values = [values[0] for _, values in cube.rows(names, [])]
    sparse = {str(n): value for n, value in enumerate(values) if value is not None}
    shape = {"id": names, "size": [len(cube.dimensions[name]) for name in names]}
    dataset = {"label": cube.title, "value": random.choice([values, sparse])}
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
    answer = {"columns": [*columns, contents], "data": data, "metadata": [{"label": cube.title}]}
    return json.dumps(answer, ensure_ascii=False).encode("utf-8-sig")


def aligned(cube, random):
    names = list(cube.dimensions)
    rows = [[*names, "value"]]
    rows += [[*left, "." if v is None else str(v)] for left, (v,) in cube.rows(names, [])]
    lines = ["".join(cell.rjust(len(cell) + random.randint(2, 6)) for cell in row) for row in rows]
    return "\n".join([cube.title, "", *lines]).encode()


LAYOUTS = {
    layout.__name__: layout
    for layout in [
        *(long, wide, two_header_rows, stepped, aligned, pxweb_workbook),
        *(eurostat_workbook, eurostat_tsv, sdmx, pc_axis, json_stat, pxweb_api),
    ]
}
