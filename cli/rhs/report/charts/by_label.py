"""Charts with a row for each label."""

from collections.abc import Sequence

from rhs.model_interface.parts import Spec
from rhs.report.charts.axis import Axis
from rhs.report.charts.theme import INK, LINES, series_encoding, threshold_mark, wrapped, zero_line
from rhs.wording.words import Words, three_digits

BETWEEN_GROUPS = {"paddingInner": 0.35, "paddingOuter": 0.1}
# The letters of a label's line that a phone has room for, beside the bars and above them.
BESIDE, ABOVE, LINE_HEIGHT = 22, 46, 15
# A tornado's axis spans at least this part of the point estimate, so that a trifle is a short bar.
LEAST_SPAN = 0.1
Point = tuple[str, str, float]  # a label, a series, and a value


def bars(
    points: Sequence[Point],
    axis: Axis,
    words: Words,
    *,
    stacked: bool = False,
    limit: float | None = None,
) -> Spec:
    """Horizontal bars with their figures. Several series stand side by side, or end to end."""
    order = list(dict.fromkeys(series for _, series, _ in points))
    rows: list[Spec] = [
        {
            "label": wrapped(label, BESIDE),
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
    mark = {"type": "bar", "stroke": "white", "strokeWidth": 1}
    return {
        "data": {"values": rows},
        "height": _height(rows, 38 if stacked else 26 * len(order)),
        "padding": {"top": 5, "left": 5, "right": 32, "bottom": 5},
        "layer": [
            {"encoding": shared, "layer": [{"mark": mark, "encoding": encoding}, labels]},
            *_rules(limit, axis),
        ],
    }


def ranges(
    points: Sequence[tuple[str, str, float, float, float]],
    axis: Axis,
    threshold: float | None = None,
) -> Spec:
    """A dot and a line for each label, series, figure, and lower and upper limit."""
    rows = [
        {
            "label": wrapped(label, BESIDE),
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
        "height": _height(rows, 26 * len(series["scale"]["domain"]) if is_grouped else 36),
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
            *_rules(threshold, axis),
        ],
    }


def _rules(at: float | None, axis: Axis) -> list[Spec]:
    if not at:
        return []
    line = {"mark": threshold_mark("rule"), "encoding": {"x": {"datum": at / axis.unit}}}
    return [zero_line("x") | line]


def tornado(points: Sequence[Point], base: float, axis: Axis) -> Spec:
    """Bars from the point estimate to the result at each limit."""
    rows = [
        {
            "label": wrapped(label, ABOVE),
            "series": side,
            "x": x / axis.unit,
            "base": base / axis.unit,
        }
        for label, side, x in points
    ]
    room = max(LEAST_SPAN * abs(base), 1e-3) / 2
    ends = [end / axis.unit for end in (base - room, base + room, *(x for *_, x in points))]
    scale = {"domain": [min(ends), max(ends)], "zero": False, "padding": 8}
    above = {"expr": f"-length({LINES}) * {LINE_HEIGHT}"}
    y = _labels(rows)
    y["axis"] |= {"labelAlign": "left", "labelPadding": -4, "labelOffset": above}
    encoding = {
        "y": y,
        "x": axis.encoding("x") | {"scale": scale},
        "x2": {"field": "base"},
        "color": series_encoding(str(row["series"]) for row in rows),
    }
    return {
        "data": {"values": rows},
        "height": _height(rows, 23 + LINE_HEIGHT * _most_lines(rows)),
        "padding": {"top": 12, "left": 5, "right": 5, "bottom": 5},
        "layer": [
            {
                "mark": {"type": "tick", "size": 19, "color": INK},
                "encoding": {"y": y, "x": axis.encoding("base") | {"scale": scale}},
            },
            {"mark": {"type": "bar", "height": 13}, "encoding": encoding},
        ],
    }


def _most_lines(rows: Sequence[Spec]) -> int:
    return max((str(row["label"]).count("\n") + 1 for row in rows), default=1)


def _height(rows: Sequence[Spec], for_each: int) -> int:
    labels = {row["label"] for row in rows}
    return len(labels) * max(for_each, LINE_HEIGHT * _most_lines(rows) + 6)


def _labels(rows: Sequence[Spec]) -> Spec:
    """A long label takes several lines, and is never cut."""
    order = list(dict.fromkeys(row["label"] for row in rows))
    centred = {"expr": f"(1 - length({LINES})) * {LINE_HEIGHT / 2}"}
    axis = {
        "labelExpr": LINES,
        "labelLimit": 0,
        "labelLineHeight": LINE_HEIGHT,
        "labelOffset": centred,
    }
    return {
        "field": "label",
        "type": "nominal",
        "title": None,
        "scale": {"domain": order},
        "axis": axis,
    }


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
