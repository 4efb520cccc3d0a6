"""Charts with figures on both axes."""

from collections.abc import Sequence

from rhs.model_interface.parts import Spec
from rhs.report.charts.axis import Axis
from rhs.report.charts.theme import COLOURS, DASHES, LINES, series_encoding, wrapped, zero_line

LEGEND_WIDTH = 25  # The letters that fit beside a line's sample on a phone.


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
    if threshold and x.domain:
        ends = [{"x": end, "y": end * threshold / y.unit} for end in x.domain]
        mark = {"type": "line", "strokeDash": [6, 4], "color": COLOURS[5], "clip": True}
        layers.append({"data": {"values": ends}, "mark": mark, "encoding": encoding})
    return {"data": {"values": rows}, "height": 340, "layer": layers}
