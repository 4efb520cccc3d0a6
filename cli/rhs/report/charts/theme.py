"""Colours, type and number formats, and the marks that all charts share."""

import textwrap
from collections.abc import Iterable, Sequence

from rhs.model_interface.parts import Spec
from rhs.wording.words import Words

# After Okabe and Ito, whose colours stay apart under the common kinds of colour blindness.
COLOURS = ["#005a8c", "#e69f00", "#56b4e9", "#009e73", "#cc79a7", "#d55e00", "#8a949c", "#3b3b3b"]
DASHES = [[1, 0], [7, 3], [2, 3], [9, 3, 2, 3]]
INK, GREY = "#1c2730", "#55616b"
LINES = "split(datum.value, '\\n')"  # Those of a wrapped label.


def wrapped(label: str, width: int) -> str:
    """A name with no spaces may be a little too long, since a break would make it hard to read."""
    is_name = " " not in label and len(label) <= width + 5
    return label if is_name else textwrap.fill(label, width, break_on_hyphens=False)


def series_encoding(names: Iterable[str], colours: Sequence[str] = COLOURS) -> Spec:
    domain = list(dict.fromkeys(names))
    legend = {"legend": None} if len(domain) < 2 else {}
    return {
        "field": "series",
        "type": "nominal",
        "title": None,
        "scale": {"domain": domain, "range": list(colours)},
    } | legend


def zero_line(channel: str) -> Spec:
    return {
        "data": {"values": [{}]},
        "mark": {"type": "rule", "color": GREY},
        "encoding": {channel: {"datum": 0}},
    }


def threshold_mark(kind: str) -> Spec:
    return {"type": kind, "strokeDash": [6, 4], "color": COLOURS[5], "strokeWidth": 2, "clip": True}


def configuration(words: Words) -> Spec:
    text = {
        "labelFontSize": 13,
        "labelColor": INK,
        "titleFontSize": 13,
        "titleColor": GREY,
        "titleFontWeight": 400,
    }
    swedish = {
        "decimal": ",",
        "thousands": "\xa0",
        "grouping": [3],
        "currency": ["", ""],
        "percent": "\xa0%",
    }
    return {
        "font": "system-ui, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif",
        "background": "transparent",
        "aria": False,  # Vega would describe the marks in English. The page labels each chart.
        "view": {"stroke": None},
        "text": {"fontSize": 12},
        "axis": text
        | {
            "gridColor": "#e3e8ec",
            "domain": False,
            "ticks": False,
            "labelPadding": 8,
            "labelSeparation": 8,
            "titlePadding": 10,
        },
        "axisBand": {"labelFontSize": {"expr": "containerSize()[0] < 400 ? 12 : 13"}},
        "legend": text
        | {
            "orient": "top",
            "labelLimit": 0,
            "symbolStrokeWidth": 2.5,
            "columns": {"expr": "containerSize()[0] < 420 ? 1 : containerSize()[0] < 700 ? 2 : 4"},
        },
    } | ({"locale": {"number": swedish}} if words.language == "sv" else {})
