"""Splits text into cells, at a delimiter or where spaces align it."""

import csv
import io
import re
from collections import Counter

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray
from pyarrow import csv as arrow_csv

from rhs.intake import limits
from rhs.intake.coded import Coded
from rhs.intake.grid import HEAD_ROWS, Grid, HeaderScore

DELIMITERS = ";\t,|"
LARGE_ROWS = 10_000  # Below this the fast reader takes longer to start than it saves.
MOST_SHORT_LINES = 200
# A row of PxWeb's space-separated text, in which quotes hold each label together.
SPACED = re.compile(r'"[^"]*"(?: +(?:"[^"]*"|[^\s";]+))+\s*')


def read_delimited(text: str, file: str, score: HeaderScore) -> Grid:
    if declared := re.match(r'"?sep=(.)"?[^\w\n]*\n', text, re.IGNORECASE):
        text, delimiter = text[declared.end() - 1 :], declared[1]
    else:
        merits = {delimiter: _merit(text, delimiter, score) for delimiter in DELIMITERS}
        delimiter = max(merits, key=merits.__getitem__)
        known_names, even_rows = merits[delimiter]
        # A comma may be only a title's, or a decimal mark.
        is_doubtful = even_rows < 2 or (delimiter == "," and not known_names)
        if is_doubtful and sum(map(bool, map(SPACED.fullmatch, _head_lines(text)))) > 1:
            delimiter = " "
        elif is_doubtful and (with_tabs := _aligned(text, file, score)):
            text, delimiter = with_tabs, "\t"
    if not delimiter.isascii() or delimiter == '"':
        raise limits.unreadable(file, "This separator cannot be read. Use ; or a comma.", 1)
    content = (text if text.endswith("\n") else text + "\n").encode()
    marks = content.translate(None, bytes(set(range(256)) - {ord("\n"), ord(delimiter)}))
    ends = np.flatnonzero(np.frombuffer(marks, dtype=np.uint8) == ord("\n"))
    widths = np.diff(ends, prepend=-1)
    # A quoted cell may span lines, so the widest row of the head counts too.
    width = max([int(widths.max()), *map(len, _first_rows(text, delimiter))])
    limits.check_shape(file, len(ends), width)
    columns = (len(ends) >= LARGE_ROWS and split_regular(content, delimiter, widths, width)) or [
        Coded.of(cells) for cells in split_any(content, delimiter, width, file).T
    ]
    lines = np.arange(1, len(columns[0]) + 1)
    if len(lines) != len(ends):
        breaks = sum(np.array([t.count("\n") for t in c.texts])[c.codes] for c in columns)
        lines += np.cumsum(breaks) - breaks
    return Grid(file, [column.mapped(str.strip) for column in columns], lines, delimiter)


def _head_lines(text: str) -> list[str]:
    return text[:100_000].split("\n")[:HEAD_ROWS]


def _first_rows(text: str, delimiter: str) -> list[list[str]]:
    lines = [f"{line}\n" for line in _head_lines(text)]
    return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))


def _merit(text: str, delimiter: str, score: HeaderScore) -> tuple[int, int]:
    """How good a header the delimiter yields, and then how many rows of one width."""
    rows = [row for row in _first_rows(text, delimiter) if len(row) > 1]
    widths = Counter(map(len, rows))
    table = [row for row in rows if widths[len(row)] > 1] or rows
    return max(map(score, table), default=0), max(widths.values(), default=0)


def _aligned(text: str, file: str, score: HeaderScore) -> str | None:
    """A table that spaces align, as the Human Mortality Database's are, with tabs in their place."""
    head = _head_lines(text)
    for gap in (re.compile(r"\s{2,}"), re.compile(r"\s+")):
        rows = [gap.split(line.strip()) for line in head]
        headers = [n for n in range(len(rows) - 1) if len(rows[n]) == len(rows[n + 1]) > 1]
        top = max(headers, key=lambda n: score(rows[n]), default=None)
        if top is None or score(rows[top]) < 2:
            continue
        title = [line.replace("\t", " ") for line in head[:top]]
        body = ["\t".join(gap.split(line.strip())) for line in text.split("\n")[top:]]
        uneven = [
            number
            for number, line in enumerate(body, top + 1)
            if line[:1].isdigit() and line.count("\t") != len(rows[top]) - 1
        ]
        if not uneven:
            return "\n".join([*title, *body])
        if gap.pattern == r"\s+":
            message = "The row has not one cell for each column. Write . for a missing figure."
            raise limits.unreadable(file, message, uneven[0])
    return None


def split_regular(
    content: bytes, delimiter: str, widths: NDArray[np.intp], width: int
) -> list[Coded] | None:
    """The columns of a file with one row to a line, which Arrow reads three times as fast.

    Titles and footers are padded to the table's width. None when the file is not that regular.
    """
    short = np.flatnonzero(widths < width)
    if len(short) > MOST_SHORT_LINES:
        return None
    mark = delimiter.encode()
    if b'"' in content and (
        content.startswith(b" ") or mark + b" " in content or b"\n " in content
    ):
        return None  # Arrow does not see a quote that opens after a space.
    if len(short):
        ends = np.flatnonzero(np.frombuffer(content, dtype=np.uint8) == ord("\n"))[short]
        pieces = [content[a:b] for a, b in zip([0, *ends], [*ends, None], strict=True)]
        paddings = [mark * int(width - widths[line]) for line in short]
        content = b"".join(p for pair in zip(pieces, [*paddings, b""], strict=True) for p in pair)
    names = [str(position) for position in range(width)]
    try:
        table = arrow_csv.read_csv(
            # A quote that is never closed swallows this extra row, and so shows in the count.
            pa.py_buffer(content + mark * (width - 1) + b"\n"),
            arrow_csv.ReadOptions(column_names=names),
            arrow_csv.ParseOptions(delimiter=delimiter, ignore_empty_lines=False),
            arrow_csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.dictionary(pa.int32(), pa.string()))
            ),
        )
    except ValueError:
        return None
    if len(table) != len(widths) + 1:
        return None
    columns = [column.combine_chunks() for column in table.columns]
    return [
        Coded(column.indices.to_numpy()[:-1], column.dictionary.to_numpy(zero_copy_only=False))
        for column in columns
    ]


def split_any(content: bytes, delimiter: str, width: int, file: str) -> NDArray[np.object_]:
    """Rows by columns, whatever the rows' widths and whatever their quoted cells hold."""
    try:
        return pd.read_csv(
            io.BytesIO(content),
            sep=delimiter,
            header=None,
            names=range(width),
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            engine="c",
        ).to_numpy()
    except ValueError as error:
        row = re.search(r"starting at row (\d+)", str(error))
        message = "A quotation mark is opened and never closed. Close it, or remove it."
        raise limits.unreadable(file, message, int(row[1]) + 1 if row else None) from None
