"""Charts with figures on both axes."""

from collections.abc import Sequence

from rhs.model_interface.parts import Spec
from rhs.report.charts.axis import Axis
from rhs.report.charts.theme import (
    COLOURS,
    DASHES,
    LINES,
    series_encoding,
    threshold_mark,
    wrapped,
    zero_line,
)

LEGEND_WIDTH = 25  # The letters that fit beside a line's sample on a phone.
Estimate = tuple[float, float, float]  # A figure, and its lower and upper limit.


def lines(
    points: Sequence[tuple[float, str, float]], x: Axis, y: Axis, order: Sequence[str] = ()
) -> Spec:
    """Lines that differ in dash as well as in colour. Panels given an order share colours and scale."""
    rows = [
        {"x": at / x.unit, "series": wrapped(series, LEGEND_WIDTH), "y": value / y.unit}
        for at, series, value in points
    ]
    present = list(dict.fromkeys(str(row["series"]) for row in rows))
    series = series_encoding([wrapped(name, LEGEND_WIDTH) for name in order] or present)
    series.setdefault("legend", {"symbolSize": 700, "values": present, "labelExpr": LINES})
    dash = series | {"scale": {"domain": series["scale"]["domain"], "range": DASHES}}
    across = x.encoding("x") | {"scale": {"zero": False, "nice": False}}
    across["axis"] |= {"grid": False, "tickMinStep": 1, "tickCount": 6}
    encoding = {
        "x": across,
        "y": y.encoding("y", fixed=y.format.endswith("%") or bool(order)),
        "color": series,
        "strokeDash": dash,
    }
    return {
        "data": {"values": rows},
        "height": 280,
        "layer": [
            {"mark": {"type": "line", "strokeWidth": 2.5}, "encoding": encoding},
            zero_line("y"),
        ],
    }


def areas(
    points: Sequence[tuple[float, str, float]], x: Axis, y: Axis, colours: Sequence[str]
) -> Spec:
    order = list(dict.fromkeys(series for _, series, _ in points))
    return {
        "data": {
            "values": [
                {"x": at, "series": s, "y": value, "order": order.index(s)}
                for at, s, value in points
            ]
        },
        "height": 260,
        "mark": {"type": "area", "stroke": "white", "strokeWidth": 0.6},
        "encoding": {
            "x": x.encoding("x") | {"scale": {"nice": False}},
            "y": y.encoding("y"),
            "color": series_encoding(order, colours),
            "order": {"field": "order"},
        },
    }


def plane(points: Sequence[tuple[float, float]], threshold: float | None, x: Axis, y: Axis) -> Spec:
    """A dot for each draw, and the threshold as a dashed line through the origin."""
    rows = [{"x": gain, "y": cost / y.unit} for gain, cost in points]
    encoding = {"x": x.encoding("x"), "y": y.encoding("y")}
    dots = {"type": "circle", "size": 24, "opacity": 0.45, "color": COLOURS[0], "aria": False}
    layers = [{"mark": dots, "encoding": encoding}, zero_line("x"), zero_line("y")]
    layers += _threshold_line(threshold, x, y)
    return {"data": {"values": rows}, "height": 340, "layer": layers}


def labelled_plane(
    points: Sequence[tuple[str, Estimate, Estimate]], threshold: float | None, x: Axis, y: Axis
) -> Spec:
    """A dot with a short label for each option's gain and cost, and a line for each one's interval."""
    rows = [
        {"label": label}
        | dict(zip(("x", "x_low", "x_high"), gain, strict=True))
        | dict(zip(("y", "y_low", "y_high"), (end / y.unit for end in cost), strict=True))
        for label, gain, cost in points
    ]
    at = {"x": x.encoding("x"), "y": y.encoding("y")}
    line = {"type": "rule", "color": COLOURS[2], "strokeWidth": 2}
    layers = [
        zero_line("x"),
        zero_line("y"),
        *_threshold_line(threshold, x, y),
        {"mark": line, "encoding": at | {"x": x.encoding("x_low"), "x2": {"field": "x_high"}}},
        {"mark": line, "encoding": at | {"y": y.encoding("y_low"), "y2": {"field": "y_high"}}},
        {
            "mark": {"type": "circle", "size": 330, "opacity": 1, "color": COLOURS[0]},
            "encoding": at,
        },
        {
            "mark": {"type": "text", "color": "white", "fontWeight": 600},
            "encoding": at | {"text": {"field": "label"}},
        },
    ]
    return {"data": {"values": rows}, "height": 380, "layer": layers}


def _threshold_line(threshold: float | None, x: Axis, y: Axis) -> list[Spec]:
    if not (threshold and x.domain):
        return []
    ends = [{"x": end, "y": end * threshold / y.unit} for end in x.domain]
    encoding = {"x": x.encoding("x"), "y": y.encoding("y")}
    return [{"data": {"values": ends}, "mark": threshold_mark("line"), "encoding": encoding}]
