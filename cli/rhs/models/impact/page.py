"""The impact model's page. No chart or figure adds risk factors together."""

from collections.abc import Sequence
from dataclasses import replace

from rhs.model_interface.parts import Chart, KeyFigure, Section, Spec
from rhs.model_interface.views import Scenario, Views
from rhs.models.impact import returns
from rhs.models.impact.calculator import calculator
from rhs.models.impact.views import MEASURES
from rhs.report import charts, phrases
from rhs.report.charts import Axis
from rhs.report.page import common
from rhs.report.page import returns as paying
from rhs.tabular.tables import RATES, Row, Table
from rhs.wording.words import Words

SAVED = "total_cost_saved"


def key_figures(scenario: Scenario, views: Views, words: Words) -> list[KeyFigure]:
    """Under a verdict, whose money is discounted, they hold the cases alone."""
    has_verdict, figures = bool(returns.programmes(scenario)), []
    for row in views["risk_factor"].where(horizon_year=scenario["last_year"]).rows:
        label = words.keyword(row["risk_factor"])
        cases = phrases.counted("key_cases", row["cases_avoided"], words)
        saved = phrases.amount("key_saved", row[SAVED], row["currency"], words)
        qalys = phrases.counted("key_qalys", row["qalys_gained"], words)
        figures.append(
            KeyFigure(label, cases) if has_verdict else KeyFigure(label, saved, [cases, qalys])
        )
    return figures


def sections(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    totals = views["risk_factor"].where(horizon_year=scenario["last_year"])
    savings = [
        (words.keyword(row["risk_factor"]), words.column(name), row[name])
        for row in totals.rows
        for name in MEASURES[1:4]
    ]
    payers = charts.bars(savings, common.money_axis(totals, words, SAVED), words, stacked=True)
    found = [
        Section("page_payers", [views["risk_factor"]], [Chart(payers)]),
        Section("page_calculator", [], calculator=calculator(scenario, words)),
        Section(
            "page_diseases",
            [views["disease"]],
            _ranked(views["disease"], "disease", "cases_avoided", words),
        ),
    ]
    if scenario["last_year"] > scenario["first_year"]:
        found.append(
            Section("page_years", [views["year"]], [_by_year(views["year"], SAVED, words)])
        )
    found.append(Section("page_groups", [views["group"]], _groups(views["group"], words)))
    if len(views["area"].rows) > len(totals.rows):
        found += [
            Section(f"page_{name}", [views[name]], _ranked(views[name], "area", SAVED, words))
            for name in ("area", "area_rate")
        ]
        found += _maps(scenario, views["area_rate"], words)
    return [
        *_returns(views, words),
        *found,
        *_uncertainty(views, words),
        *common.plain_sections(
            views, {"page_joint": ["joint"], "page_attributable": ["attributable"]}
        ),
    ]


def limits(scenario: Scenario) -> list[str]:
    keys = [f"limits_lag_{scenario['risk_lag']}"]
    if scenario["parameter_set"] in ("rhs_2012", "rhs_2012_reviewed"):
        keys.append("limits_rhs_report")
    if scenario["parameter_set"] == "rhs_2012":
        keys.append("limits_as_published")
    return keys


def _maps(scenario: Scenario, rates: Table, words: Words) -> list[Section]:
    axis = common.money_axis(rates, words, SAVED)
    drawn = [
        Chart(spec, words.keyword(factor))
        for factor in dict.fromkeys(row["risk_factor"] for row in rates.rows)
        for spec in common.ranked_map(scenario, rates.where(risk_factor=factor).rows, SAVED, axis)
    ]
    terms = {"map": words.text("map_note")}
    return [Section("page_map", [rates], drawn, terms=terms)] if drawn else []


def _returns(views: Views, words: Words) -> list[Section]:
    needed = paying.break_even(views)
    if "cash_flow" not in views:
        return paying.present_values(views) + needed
    payers, whole = views["payer_cash_flow"], views["cash_flow"]
    flows = replace(payers, rows=[*payers.rows, *(row | {"payer": "all"} for row in whole.rows)])
    return [paying.returns_section(views, flows, "payer", [payers, whole], words), *needed]


def _uncertainty(views: Views, words: Words) -> list[Section]:
    def factor(row: Row) -> str:
        return words.cell_of(row, "risk_factor")

    def whose(row: Row) -> str:
        return f"{factor(row)}: {words.cell_of(row, 'payer')}"

    found = paying.intervals(views, whose, words)
    if "interval" in views:
        chart = common.money_ranges(views["interval"].where(measure=SAVED), factor, words)
        found.append(Section("page_saving_intervals", [views["interval"]], [chart]))
    if "tornado" in views:
        whole = views["tornado"]
        ratios = replace(whole.where(measure="return_per_unit"), title="return_tornado", notes=[])
        found += paying.tornadoes(whole, whose, words, ratios)
        saved = whole.where(measure=SAVED)
        drawn = common.panels(saved, "risk_factor", words, lambda rows: common.tornado(rows, words))
        columns = [name for name in saved.columns if name not in RATES]
        table = (
            replace(saved, columns=columns, notes=["undiscounted_note"]) if saved.rows else whole
        )
        found.append(Section("page_saving_tornado", [table], drawn))
    return found + common.plain_sections(views, {"page_varied": ["varied", "parameter"]})


def _ranked(table: Table, column: str, measure: str, words: Words) -> list[Chart]:
    values = [row[measure] or 0 for row in table.rows]
    axis = (
        common.money_axis(table, words, SAVED)
        if measure == SAVED
        else Axis.spanning(words.column(measure), values)
    )

    def draw(rows: Sequence[Row]) -> Spec:
        ranked = (
            sorted((row for row in rows if row[measure]), key=lambda row: -row[measure]) or rows
        )
        points = [(words.cell(column, row[column]), "", row[measure] or 0) for row in ranked]
        return charts.bars(
            points[: common.MOST_AREA_BARS] if column == "area" else points, axis, words
        )

    return common.panels(table, "risk_factor", words, draw)


def _by_year(table: Table, measure: str, words: Words) -> Chart:
    points = [(row["year"], words.keyword(row["risk_factor"]), row[measure]) for row in table.rows]
    return Chart(common.yearly_lines(points, common.money_axis(table, words, measure), words))


def _groups(table: Table, words: Words) -> list[Chart]:
    axis = Axis.spanning(
        words.column("cases_avoided"), (row["cases_avoided"] for row in table.rows)
    )

    def draw(rows: Sequence[Row]) -> Spec:
        points = [
            (row["age_group"], words.keyword(row["sex"]), row["cases_avoided"]) for row in rows
        ]
        return charts.bars(points, axis, words)

    return common.panels(table, "risk_factor", words, draw)
