"""The fast reader of regular files gives the general one's cells, or declines."""

import numpy as np
import pandas as pd
from hypothesis import example, given, settings
from hypothesis import strategies as st

from rhs.intake import delimited
from rhs.intake.delimited import LARGE_ROWS, split_any, split_regular
from rhs.intake.opening import read_grids
from rhs.intake.registers.header import header_score
from rhs.intake.registers.layout import from_grid

CELLS = ["", "a", " å", "1,5", '"b"', '"c;d"', '"e\nf"', ' "g"', 'h"i', '"j""k"', '"', "NA", '"l" ']
ROWS = st.lists(st.lists(st.sampled_from(CELLS), min_size=1, max_size=3), min_size=1, max_size=5)


def both(rows):
    content = "".join(";".join(row) + "\n" for row in rows).encode()
    widths = np.array([line.count(b";") + 1 for line in content.splitlines()])
    width = int(widths.max())
    fast = split_regular(content, ";", widths, width)
    if fast is None:
        return None
    fast = [column.cells() for column in fast]
    general = split_any(content, ";", width, "f.csv").T
    return [[[cell.strip() for cell in column] for column in found] for found in (fast, general)]


@settings(derandomize=True, max_examples=500, deadline=None)
@given(ROWS)
@example([["a", ' "', '"']])
@example([['h"i', '"']])
def test_they_agree(rows):
    found = both(rows)
    assert found is None or found[0] == found[1]


def test_a_title_and_a_footer_do_not_slow_it():
    fast, _ = both([['"Title"'], [""], ['"a"', '"b"'], ["1", "2"], ["Note"]])
    assert fast == [["Title", "", "a", "1", "Note"], ["", "", "b", "2", ""]]


def test_a_large_export_is_read_as_a_small_one(monkeypatch):
    rows = [f'"{1001 + n % 7} Å";{n % 90} år;män;{n}' for n in range(LARGE_ROWS)]
    text = "\r\n".join(["Folkmängd", "", "region;ålder;kön;2020", *rows, "", "Källa: SCB"])
    with monkeypatch.context() as patched:
        patched.delattr(delimited, "split_any")
        (grid,) = read_grids(text.encode("cp1252"), "f.csv", header_score)
    monkeypatch.setattr(delimited, "LARGE_ROWS", LARGE_ROWS * 2)
    (general,) = read_grids(text.encode("cp1252"), "f.csv", header_score)
    pd.testing.assert_frame_equal(from_grid(grid, None).frame, from_grid(general, None).frame)
    assert (grid.row(-2), grid.lines[-2]) == (["1004 Å", "9 år", "män", "9999"], LARGE_ROWS + 3)
