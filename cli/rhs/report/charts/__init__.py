"""Vega-Lite specifications. A user's text is only ever data in them, never a field or an expression."""

from rhs.report.charts.axis import Axis
from rhs.report.charts.by_label import bars, ranges, tornado
from rhs.report.charts.by_number import areas, labelled_plane, lines, plane
from rhs.report.charts.county_map import county_map
from rhs.report.charts.theme import COLOURS, configuration

__all__ = [
    "COLOURS",
    "Axis",
    "areas",
    "bars",
    "configuration",
    "county_map",
    "labelled_plane",
    "lines",
    "plane",
    "ranges",
    "tornado",
]
