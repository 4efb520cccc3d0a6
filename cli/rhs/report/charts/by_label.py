"""Charts with a row for each label."""

from collections.abc import Sequence

from rhs.model import Spec
from rhs.report.charts.axis import Axis
from rhs.report.charts.theme import INK, series_encoding, zero_line
from rhs.words import Words, three_digits

BETWEEN_GROUPS = {"paddingInner": 0.35, "paddingOuter": 0.1}
Point = tuple[str, str, float]  # a label, a series, and a value


def bars(points: Sequence[Point], axis: Axis, words: Words, *, stacked: bool = False) -> Spec:
    """Horizontal bars with their figures. Several series stand side by side, or end to end."""
    order = list(dict.fromkeys(series for _, series, _ in points))
    rows: list[Spec] = [
        {
            "label": label,
            "series": series,
            "x": value / axis.unit,
            "end": max(value, 0) / axis.unit,
            "order": order.index(series),
            "shown": _figure(value / axis.unit, axis, words),
        }
        for label, series, value in points
    ]
    encoding = {
        "x": axis.encoding("x"),
        "color": series_encoding(order),
        "order": {"field": "order"},
        "tooltip": {"field": "shown"},
    }
    # A figure below zero stands right of zero, since on the left it would run into its label.
    shared, labels = {"y": _labels(rows)}, _end_labels("x" if stacked else "end")
    if stacked:
        totals = {
            row["label"]: sum(r["x"] for r in rows if r["label"] == row["label"]) for row in rows
        }
        labels["data"] = {
            "values": [
                {"label": k, "x": x, "shown": _figure(x, axis, words)} for k, x in totals.items()
            ]
        }
    elif len(order) > 1:
        shared["yOffset"] = {"field": "series", "scale": {"domain": order}}
        shared["y"]["scale"] |= BETWEEN_GROUPS
    return {
        "data": {"values": rows},
        "height": 38 * len(rows) // len(order) if stacked else 26 * len(rows),
        "padding": {"top": 5, "left": 5, "right": 32, "bottom": 5},
        "encoding": shared,
        "layer": [
            {"mark": {"type": "bar", "stroke": "white", "strokeWidth": 1}, "encoding": encoding},
            labels,
        ],
    }


def ranges(points: Sequence[tuple[str, str, float, float, float]], axis: Axis) -> Spec:
    """A dot and a line for each label, series, figure, and lower and upper limit."""
    rows = [
        {
            "label": label,
            "series": series,
            "x": x / axis.unit,
            "low": low / axis.unit,
            "high": high / axis.unit,
        }
        for label, series, x, low, high in points
    ]
    series = series_encoding(str(row["series"]) for row in rows)
    is_grouped = "legend" not in series
    shape = {
        "shape": series
        | {"scale": {"domain": series["scale"]["domain"], "range": ["circle", "square"]}}
    }
    y = _labels(rows)
    y["scale"] |= BETWEEN_GROUPS
    offset = {"yOffset": {"field": "series", "scale": {"domain": series["scale"]["domain"]}}}
    shared = {"y": y, "color": series} | (offset if is_grouped else {})
    return {
        "data": {"values": rows},
        "height": (26 if is_grouped else 36) * len(rows),
        "layer": [
            {
                "mark": {"type": "rule", "strokeWidth": 2.5},
                "encoding": shared | {"x": axis.encoding("low"), "x2": {"field": "high"}},
            },
            {
                "mark": {"type": "point", "filled": True, "size": 90, "opacity": 1},
                "encoding": shared | {"x": axis.encoding("x")} | shape,
            },
            zero_line("x"),
        ],
    }


def tornado(points: Sequence[Point], base: float, axis: Axis) -> Spec:
    """Bars from the point estimate to the result at each limit."""
    rows = [
        {"label": label, "series": side, "x": x / axis.unit, "base": base / axis.unit}
        for label, side, x in points
    ]
    x = axis.encoding("x") | {"scale": {"zero": False, "padding": 8}}
    y = _labels(rows) | {
        "axis": {"labelLimit": 400, "labelAlign": "left", "labelPadding": -4, "labelOffset": -15}
    }
    encoding = {
        "y": y,
        "x": x,
        "x2": {"field": "base"},
        "color": series_encoding(str(row["series"]) for row in rows),
    }
    return {
        "data": {"values": rows},
        "height": 38 * len({row["label"] for row in rows}),
        "padding": {"top": 12, "left": 5, "right": 5, "bottom": 5},
        "layer": [{"mark": {"type": "bar", "height": 13}, "encoding": encoding}],
    }


def _labels(rows: Sequence[Spec]) -> Spec:
    order = list(dict.fromkeys(row["label"] for row in rows))
    return {"field": "label", "type": "nominal", "title": None, "scale": {"domain": order}}


def _figure(value: float, axis: Axis, words: Words) -> str:
    value = three_digits(value) if axis.is_money else value
    return words.number(
        value, 0 if abs(value) >= 100 or value == 0 else 1 if abs(value) >= 1 else 2
    )


def _end_labels(field: str = "x") -> Spec:
    mark = {
        "type": "text",
        "color": INK,
        "align": {"expr": f"datum.{field} < 0 ? 'right' : 'left'"},
        "dx": {"expr": f"datum.{field} < 0 ? -5 : 5"},
    }
    return {
        "mark": mark,
        "encoding": {"x": {"field": field, "type": "quantitative"}, "text": {"field": "shown"}},
    }
