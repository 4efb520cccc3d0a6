"""Vega-Lite specifications. A user's text is only ever data in them, never a field or an expression."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from rhs.report.page.parts import Spec
from rhs.report.words import Words, three_digits

# After Okabe and Ito, whose colours stay apart under the common kinds of colour blindness.
COLOURS = ["#005a8c", "#e69f00", "#56b4e9", "#009e73", "#cc79a7", "#d55e00", "#8a949c", "#3b3b3b"]
DASHES = [[1, 0], [7, 3], [2, 3], [9, 3, 2, 3]]
BETWEEN_GROUPS = {"paddingInner": 0.35, "paddingOuter": 0.1}
INK, GREY = "#1c2730", "#55616b"
Point = tuple[str, str, float]  # a label, a series, and a value


@dataclass(frozen=True)
class Axis:
    """An axis of figures, which it shows divided by its unit."""

    title: str
    unit: float = 1
    domain: tuple[float, float] | None = None
    format: str = ",~f"
    is_money: bool = False

    @classmethod
    def spanning(cls, title: str, values: Iterable[float], unit: float = 1) -> "Axis":
        """One scale for several panels, with room for the figures at the ends of the bars."""
        low, high = (pick([0, *values]) / unit for values in [list(values)] for pick in (min, max))
        room = 0.2 * (high - low) or 1
        return cls(title, unit, (low - room * (low < 0), high + room))

    @classmethod
    def money(cls, values: Iterable[float], currency: str | None, words: Words) -> "Axis":
        amounts = list(values)
        is_large = max(map(abs, amounts), default=0) >= 3e6
        title = words.text(
            "axis_millions" if is_large else "axis_units", currency=words.currency(currency)
        )
        return replace(cls.spanning(title, amounts, 1e6 if is_large else 1), is_money=True)

    def encoding(self, field: str, *, fixed: bool = True) -> Spec:
        scale = {"domain": self.domain, "nice": False} if self.domain and fixed else {}
        axis = {"format": self.format, "tickCount": 5}
        return {
            "field": field,
            "type": "quantitative",
            "title": self.title,
            "scale": scale,
            "axis": axis,
        }


def _series(names: Iterable[str], colours: Sequence[str] = COLOURS) -> Spec:
    domain = list(dict.fromkeys(names))
    legend = {"legend": None} if len(domain) < 2 else {}
    return {
        "field": "series",
        "type": "nominal",
        "title": None,
        "scale": {"domain": domain, "range": list(colours)},
    } | legend


def _rows(rows: Sequence[Spec]) -> Spec:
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


def bars(points: Sequence[Point], axis: Axis, words: Words, *, stacked: bool = False) -> Spec:
    """Horizontal bars with their figures. Several series stand side by side, or end to end."""
    order = list(dict.fromkeys(series for _, series, _ in points))
    rows: list[Spec] = [
        {
            "label": label,
            "series": series,
            "x": value / axis.unit,
            "order": order.index(series),
            "shown": _figure(value / axis.unit, axis, words),
        }
        for label, series, value in points
    ]
    encoding = {
        "x": axis.encoding("x"),
        "color": _series(order),
        "order": {"field": "order"},
        "tooltip": {"field": "shown"},
    }
    shared, labels = {"y": _rows(rows)}, _end_labels()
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
        "padding": {"top": 5, "left": 5, "right": 24, "bottom": 5},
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
    series = _series(str(row["series"]) for row in rows)
    is_grouped = "legend" not in series
    shape = {
        "shape": series
        | {"scale": {"domain": series["scale"]["domain"], "range": ["circle", "square"]}}
    }
    y = _rows(rows)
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
            _zero_line("x"),
        ],
    }


def tornado(points: Sequence[Point], base: float, axis: Axis) -> Spec:
    """Bars from the point estimate to the result at each limit."""
    rows = [
        {"label": label, "series": side, "x": x / axis.unit, "base": base / axis.unit}
        for label, side, x in points
    ]
    x = axis.encoding("x") | {"scale": {"zero": False, "padding": 8}}
    y = _rows(rows) | {
        "axis": {"labelLimit": 400, "labelAlign": "left", "labelPadding": -4, "labelOffset": -15}
    }
    encoding = {
        "y": y,
        "x": x,
        "x2": {"field": "base"},
        "color": _series(str(row["series"]) for row in rows),
    }
    return {
        "data": {"values": rows},
        "height": 19 * len(rows),
        "padding": {"top": 12, "left": 5, "right": 5, "bottom": 5},
        "layer": [{"mark": {"type": "bar", "height": 13}, "encoding": encoding}],
    }


def lines(
    points: Sequence[tuple[float, str, float]], x: Axis, y: Axis, order: Sequence[str] = ()
) -> Spec:
    """Lines that differ in dash as well as in colour. Panels given an order share colours and scale."""
    rows = [
        {"x": at / x.unit, "series": series, "y": value / y.unit} for at, series, value in points
    ]
    present = list(dict.fromkeys(str(row["series"]) for row in rows))
    series = _series(order or present)
    series.setdefault("legend", {"symbolSize": 700, "values": present})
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
            _zero_line("y"),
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
            "color": _series(order, colours),
            "order": {"field": "order"},
        },
    }


def plane(points: Sequence[tuple[float, float]], threshold: float | None, x: Axis, y: Axis) -> Spec:
    """A dot for each draw, and the threshold as a dashed line through the origin."""
    rows = [{"x": gain, "y": cost / y.unit} for gain, cost in points]
    encoding = {"x": x.encoding("x"), "y": y.encoding("y")}
    dots = {"type": "circle", "size": 24, "opacity": 0.45, "color": COLOURS[0], "aria": False}
    layers = [{"mark": dots, "encoding": encoding}, _zero_line("x"), _zero_line("y")]
    if threshold and x.domain:
        ends = [{"x": end, "y": end * threshold / y.unit} for end in x.domain]
        mark = {"type": "line", "strokeDash": [6, 4], "color": COLOURS[5], "clip": True}
        layers.append({"data": {"values": ends}, "mark": mark, "encoding": encoding})
    return {"data": {"values": rows}, "height": 340, "layer": layers}


def _zero_line(channel: str) -> Spec:
    return {
        "data": {"values": [{}]},
        "mark": {"type": "rule", "color": GREY},
        "encoding": {channel: {"datum": 0}},
    }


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
        "view": {"stroke": None},
        "text": {"fontSize": 12},
        "axis": text
        | {
            "gridColor": "#e3e8ec",
            "domain": False,
            "ticks": False,
            "labelPadding": 8,
            "titlePadding": 10,
        },
        "axisBand": {
            "labelLimit": {"expr": "containerSize()[0] * 0.55"},
            "labelFontSize": {"expr": "containerSize()[0] < 400 ? 12 : 13"},
        },
        "legend": text
        | {
            "orient": "top",
            "labelLimit": 220,
            "symbolStrokeWidth": 2.5,
            "columns": {"expr": "containerSize()[0] < 420 ? 1 : containerSize()[0] < 700 ? 2 : 4"},
        },
    } | ({"locale": {"number": swedish}} if words.language == "sv" else {})
