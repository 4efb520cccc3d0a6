"""Pieces that several models' pages share."""

from collections.abc import Callable, Iterable, Sequence

from rhs.model_interface.parts import Chart, Section, Spec
from rhs.model_interface.views import Scenario, Views
from rhs.report import charts
from rhs.report.charts import Axis
from rhs.report.places import AREAS
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words

MOST_AREA_BARS = 21
MOST_TORNADO_BARS = 7


def panels(
    table: Table, column: str, words: Words, draw: Callable[[Sequence[Row]], Spec]
) -> list[Chart]:
    """A chart for each value of a column."""
    values = dict.fromkeys(row[column] for row in table.rows)
    return [
        Chart(draw(table.where(**{column: value}).rows), words.cell(column, value))
        for value in values
    ]


def money_axis(table: Table, words: Words, *columns: str) -> Axis:
    values = [row[column] for row in table.rows for column in columns if row[column] is not None]
    return Axis.money(values, table.rows[0]["currency"], words)


def yearly_lines(
    points: Iterable[tuple[int, str, float]], y: Axis, words: Words, order: Sequence[str] = ()
) -> Spec:
    dated = [(words.year(year), series, value) for year, series, value in points]
    return charts.lines(dated, Axis(words.text("axis_year"), format="d"), y, order)


def money_ranges(table: Table, label: Callable[[Row], str], words: Words) -> Chart:
    points = [(label(row), "", row["mean"], row["lower_95"], row["upper_95"]) for row in table.rows]
    return Chart(charts.ranges(points, money_axis(table, words, "lower_95", "upper_95")))


def tornado(rows: Sequence[Row], words: Words, *, is_money: bool = True) -> Spec:
    points = [
        (words.parameter(row["parameter"]), words.text(f"at_{side}"), row[f"result_at_{side}"])
        for row in rows[:MOST_TORNADO_BARS]
        for side in ("lower", "upper")
    ]
    values = [value for *_, value in points]
    axis = (
        Axis.money(values, rows[0]["currency"], words)
        if is_money
        else Axis.spanning(words.column(rows[0]["measure"]), values)
    )
    return charts.tornado(points, rows[0]["base_result"], axis)


def ranked_map(scenario: Scenario, rows: Sequence[Row], measure: str, axis: Axis) -> list[Spec]:
    """A map with each county's place among the rows, if several of them are counties."""
    codes = {row["area"]: row["county_code"] for row in scenario.read(AREAS).rows}
    ranked = enumerate(sorted(rows, key=lambda row: -row[measure]), 1)
    counties = {
        code: (str(place), row[measure])
        for place, row in ranked
        if (code := codes.get(row["area"]))
    }
    return [charts.county_map(counties, axis)] if len(counties) > 1 else []


def present(views: Views, names: Iterable[str]) -> list[Table]:
    return [views[name] for name in names if name in views]


def plain_sections(views: Views, sections: dict[str, Sequence[str]]) -> list[Section]:
    """Sections of tables alone, each where the scenario has one of its views."""
    found = {key: present(views, names) for key, names in sections.items()}
    return [Section(key, tables) for key, tables in found.items() if tables]
