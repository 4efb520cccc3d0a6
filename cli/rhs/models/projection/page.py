"""The projection's page."""

from collections.abc import Sequence
from dataclasses import replace

from rhs.model_interface.parts import Chart, Section, Spec
from rhs.model_interface.views import Scenario, Views
from rhs.models.projection import brief, burden, calculator, decision_page, sureness
from rhs.models.projection.views import PAYER, beside_balances
from rhs.report import charts, reconciliation
from rhs.report.charts import Axis
from rhs.report.page import common
from rhs.tabular.query import Query
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words

YEARS, RATE = "life_years_gained", "life_years_gained_per_100k"
LIKENESS = Query("fct_projection_ranking", "has_same_falls, has_same_rates", limit=1)


def sections(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    over_time = scenario["last_year"] > max(scenario["first_year"], 1)
    found = [
        *burden.section(scenario, views, words),
        *_ranking(scenario, views, words),
        Section(
            "page_over_time",
            [views["total"], views["year"], views["horizon"]],
            _over_time(views, words) if over_time else [],
            shows_first_table=True,
        ),
        *_assumptions(scenario, views, words),
        Section(
            "page_added_years",
            [
                views["payer"],
                *_with_saving(views),
                *common.present(views, ["municipal"]),
                views["payer_year"],
            ],
            _savings(views["payer_year"], words) if over_time else [],
            shows_first_table=True,
        ),
        *common.plain_sections(views, {"page_budget": ["budget"]}),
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
        chart = _ranked(views["area"], "area", YEARS, words)
        found.append(Section("page_area", [views["area"], views["area_rate"]], [chart]))
    if caveats := brief.source_caveats(scenario, words):
        found.append(Section("page_weak_points", [], points=caveats))
    compared = scenario.read(Query("fct_projection_reconciliation", order="all"))
    if studies := compared.where(difference_class=reconciliation.OUTSIDE).rows:
        table = reconciliation.outside_evidence("outside_evidence", studies)
        notes = [words.translated(note) for note in table.notes]
        found.append(Section("page_outside_evidence", [replace(table, notes=notes)]))
    if counts := compared.where(difference_class=reconciliation.FORECAST).rows:
        table = replace(reconciliation.forecast("later_counts", counts), notes=["forecast_note"])
        found.insert(0, Section("page_later_counts", [table]))
    return [
        *found,
        *decision_page.uncertainty(scenario, views, words),
        Section("page_coverage", [views["coverage"]]),
    ]


def limits(scenario: Scenario) -> list[str]:
    return [f"limits_lag_{scenario['risk_lag']}"]


def _with_saving(views: Views) -> list[Table]:
    table = views.get("added_years")
    return [table] if table and table.rows[0]["medical_cost_saved"] is not None else []


def _ranking(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    """The areas per inhabitant, and what it is that sets them apart."""
    table = views.get("ranking")
    if not table or len(table.rows) < 2:
        return []
    axis = Axis.spanning(words.column(RATE), (row[RATE] for row in table.rows))
    points = [
        (f"{place}. {row['area']}", "", row[RATE])
        for place, row in enumerate(table.rows[: common.MOST_AREA_BARS], 1)
    ]
    maps = common.ranked_map(scenario, table.rows, RATE, axis)
    (alike,) = scenario.read(LIKENESS).rows
    drivers = [f"drivers_{name}" for name in ("falls", "rates") if not alike[f"has_same_{name}"]]
    terms = {
        "drivers": " ".join(map(words.text, drivers or ["drivers_ages"])),
        "range": sureness.years_range([row[RATE] for row in table.rows], words),
        "map": words.text("map_note") if maps else "",
    }
    drawn = [Chart(spec) for spec in [*maps, charts.bars(points, axis, words)]]
    # The figure stands next to the area, where a phone shows it.
    table = replace(table, columns=list(dict.fromkeys([*table.columns[:2], RATE, *table.columns])))
    return [Section("page_ranking", [table], drawn, terms=terms)]


def _assumptions(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    """The charts are of the figures on the first page."""
    if not (main := sureness.assumption_table(scenario)):
        return []
    table = views["assumption"]
    rows = beside_balances(table.rows, scenario)
    table = replace(table, rows=rows, columns=list(rows[0]))
    if len(views["risk_factor"].rows) < 2:
        table = replace(table.where(risk_factor="joint"), columns=table.columns[1:])
    own, *others = main.rows
    drawn = []
    for name in main.shown_columns[1:]:
        if len({words.rough_cell(row, name) for row in main.rows}) == 1 or own[name] is None:
            continue  # No scenario analysis moves it by as much as its last digit.
        points = [(words.cell_of(row, "assumption"), "", row[name]) for row in others]
        axis = Axis(words.column(name)) if name == YEARS else common.money_axis(main, words, name)
        drawn.append(Chart(charts.tornado(points, own[name], axis), words.column(name)))
    return [Section("page_assumptions", [table], drawn, shows_first_table=True)]


def _lines(rows: Sequence[Row], x: str, measures: Sequence[str], y: Axis, words: Words) -> Spec:
    points = [
        (row[x], words.column(name), row[name])
        for name in measures
        for row in rows
        if row[name] is not None
    ]
    return common.yearly_lines(points, y, words)


def _over_time(views: Views, words: Words) -> list[Chart]:
    found = []
    for title, view, x, measures, unit in [
        ("chart_years", "year", "year", [YEARS, "qalys_gained"], "axis_years_each_year"),
        ("chart_deaths", "horizon", "horizon_year", ["deaths_postponed"], "axis_people"),
    ]:
        rows = views[view].rows
        axis = Axis.spanning(words.text(unit), (row[name] for row in rows for name in measures))
        on_the_whole = round(sum(row[measures[0]] for row in rows), 3)
        found.append(
            Chart(_lines(rows, x, measures, axis, words), words.signed(title, on_the_whole))
        )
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
