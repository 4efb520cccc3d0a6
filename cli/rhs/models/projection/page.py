"""The projection's page."""

from collections.abc import Sequence

from rhs.model import Chart, KeyFigure, Scenario, Section, Spec, Views
from rhs.models.projection import calculator, decision_page, lead
from rhs.models.projection.views import PAYER
from rhs.report import charts, phrases
from rhs.report.charts import Axis
from rhs.report.page import common
from rhs.tables import Row, Table
from rhs.words import Words

YEARS = "life_years_gained"


def key_figures(scenario: Scenario, views: Views, words: Words) -> list[KeyFigure]:
    """The three answers, for each of the two horizons."""
    figures = []
    for row in views["total"].rows:
        within = phrases.capitalised(lead.within(row, words))
        if peak := lead.peak_of_deaths(row, scenario):
            deaths = phrases.counted(
                "key_peak", peak["deaths_postponed"], words, year=peak["horizon_year"]
            )
        else:
            deaths = phrases.counted("key_deaths", row["deaths_postponed"], words)
        qalys = phrases.counted("key_qalys", row["qalys_gained"], words)
        years = phrases.counted("key_years", row[YEARS], words)
        figures.append(KeyFigure(within, years, [deaths, _region(row, words), qalys]))
    return figures


def _region(row: Row, words: Words) -> str:
    for key, name in [("key_net", "medical_net_saved"), ("key_saved", "medical_cost_saved")]:
        if row[name] is not None:
            return phrases.amount(key, row[name], row["currency"], words)
    return words.text("lead_no_costs")


def sections(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    over_time = scenario["last_year"] > max(scenario["first_year"], 1)
    found = [
        Section(
            "page_over_time",
            [views["total"], views["year"], views["horizon"]],
            _over_time(views, words) if over_time else [],
            shows_first_table=True,
        ),
        Section(
            "page_added_years",
            [views["payer"], views["payer_year"]],
            _savings(views["payer_year"], words) if over_time else [],
            shows_first_table=True,
        ),
        *decision_page.returns(views, words),
        *calculator.section(scenario, views, words),
    ]
    if len(views["risk_factor"].rows) > 1:
        alone = views["risk_factor"]
        chart = _ranked(alone, "risk_factor", YEARS, words)
        found.append(Section("page_alone", [alone], [chart], shows_first_table=True))
    diseases = [
        Chart(_ranked(views["disease"], "disease", name, words).spec, words.column(name))
        for name in ("cases_avoided", "case_years_avoided")
    ]
    found += [
        Section("page_diseases", [views["disease"]], diseases),
        Section("page_groups", [views["group"]], [_groups(views["group"], words)]),
        Section("page_life_expectancy", [views["life_expectancy"]]),
    ]
    if len(views["area"].rows) > 1:
        found += [
            Section(f"page_{name}", [views[name]], [_ranked(views[name], "area", YEARS, words)])
            for name in ("area", "area_rate")
        ]
    return [
        *found,
        *decision_page.uncertainty(scenario, views, words),
        Section("page_other_method", []),
        Section("page_coverage", [views["coverage"]]),
    ]


def limits(scenario: Scenario) -> list[str]:
    return [f"limits_lag_{scenario['risk_lag']}"]


def _lines(rows: Sequence[Row], x: str, measures: Sequence[str], y: Axis, words: Words) -> Spec:
    points = [
        (row[x], words.column(name), row[name])
        for name in measures
        for row in rows
        if row[name] is not None
    ]
    return charts.lines(points, Axis(words.text("axis_year")), y)


def _over_time(views: Views, words: Words) -> list[Chart]:
    found = []
    for title, view, x, measures, unit in [
        ("chart_years", "year", "year", [YEARS, "qalys_gained"], "axis_years_each_year"),
        ("chart_deaths", "horizon", "horizon_year", ["deaths_postponed"], "axis_people"),
    ]:
        rows = views[view].rows
        axis = Axis.spanning(words.text(unit), (row[name] for row in rows for name in measures))
        found.append(Chart(_lines(rows, x, measures, axis, words), words.text(title)))
    return found


def _savings(table: Table, words: Words) -> list[Chart]:
    """The region, and any other payer whose added years are counted."""
    payers = dict.fromkeys(
        row["payer"]
        for row in table.rows
        if row["disease_cost_saved"] is not None
        and (row["payer"] == "medical" or row["net_cost_saved"] is not None)
    )
    found = []
    for payer in payers:
        own = table.where(payer=payer)
        spec = _lines(own.rows, "year", PAYER, common.money_axis(own, words, *PAYER), words)
        found.append(Chart(spec, words.cell("payer", payer)))
    return found


def _ranked(table: Table, column: str, measure: str, words: Words) -> Chart:
    rows = sorted(table.rows, key=lambda row: -row[measure])
    rows = rows[: common.MOST_AREA_BARS] if column == "area" else rows
    points = [(words.cell(column, row[column]), "", row[measure]) for row in rows]
    axis = Axis.spanning(words.column(measure), (row[measure] for row in rows))
    return Chart(charts.bars(points, axis, words))


def _groups(table: Table, words: Words) -> Chart:
    points = [(row["age_group"], words.keyword(row["sex"]), row[YEARS]) for row in table.rows]
    axis = Axis.spanning(words.column(YEARS), (row[YEARS] for row in table.rows))
    return Chart(charts.bars(points, axis, words))
