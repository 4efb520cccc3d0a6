"""Puts a report together."""

from dataclasses import replace
from pathlib import Path

import jinja2
import vl_convert
from markupsafe import Markup

from rhs.report import inputs, views
from rhs.report.lead import lead
from rhs.report.lead.phrases import years
from rhs.report.page import charts, illness_cost, impact, life_extension, metabolic
from rhs.report.page.parts import Section
from rhs.report.scenario import caveats, stored_warnings, title
from rhs.report.tables import MONEY_UNIT, Table
from rhs.report.words import Words, is_right_aligned
from rhs.warehouse.results import Results, Row

PAGES = {
    "impact": impact,
    "metabolic": metabolic,
    "life_extension": life_extension,
    "illness_cost": illness_cost,
}
ASSETS = Path(__file__).with_name("assets")
MOST_ROWS = 1500  # of one table, which keeps the page small enough to mail
MOST_OPEN_ROWS = 20


def render(results: Results, scenario: Row, language: str) -> str:
    words = Words(language, results)
    tables = views.available(results, scenario)
    page = PAGES[scenario["model"]]
    sections = [*page.sections(results, scenario, tables, words), _inputs(results, scenario, words)]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(ASSETS),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
    return environment.get_template("page.html").render(
        words=words,
        scenario=scenario,
        title=title(scenario, words),
        caveats=caveats(scenario, words),
        lead=lead(results, scenario, words),
        warnings=stored_warnings(results, scenario, language),
        years=years(scenario, words),
        money_unit=words.unit(inputs.money_unit(results, scenario)),
        basis=inputs.basis(results, scenario, words),
        key_figures=page.key_figures(scenario, tables, words),
        sections=sections,
        limits=_limits(scenario, words),
        prepare=lambda table: words.upright(_shortened(table)),
        is_right_aligned=is_right_aligned,
        most_open_rows=MOST_OPEN_ROWS,
        chart_configuration=charts.configuration(words),
        vega=Markup(vl_convert.javascript_bundle(None)),  # type: ignore[arg-type]
    )


def _limits(scenario: Row, words: Words) -> list[str]:
    keys = [f"limits_{scenario['model']}"]
    if scenario["model"] == "impact":
        keys.append(f"limits_lag_{scenario['risk_lag']}")
    if scenario["parameter_set"] in ("rhs_2012", "rhs_2012_reviewed"):
        keys.append("limits_rhs_report")
    if scenario["parameter_set"] == "rhs_2012":
        keys.append("limits_as_published")
    return [line for key in [*keys, "limits_rounding"] for line in words.text(key).split("\n")]


def _shortened(table: Table) -> Table:
    if len(table.rows) <= MOST_ROWS:
        return table
    return replace(table, rows=table.rows[:MOST_ROWS], notes=[*table.notes, "table_shortened"])


def _inputs(results: Results, scenario: Row, words: Words) -> Section:
    tables = [inputs.settings(results, scenario, words)]
    for targets in inputs.input_tables(results, scenario, "targets").values():
        rows = sorted(targets.rows, key=lambda row: (row["risk_factor"], row["year"]))
        described = [row | {"target": _target(row, scenario, words)} for row in rows]
        keys = [name for name in targets.columns if name not in ("change_type", "value")]
        tables.append(Table("targets", [*keys, "target"], described))
    for costs in inputs.input_tables(results, scenario, "programme_costs").values():
        names = ["risk_factor", "payer", "first_year", "last_year", "annual_cost", *MONEY_UNIT]
        tables.append(replace(costs, columns=[name for name in names if name in costs.columns]))
    sources = inputs.sources(results, scenario)
    rows = [row | {"citation": row["citation"] or words.text("no_source")} for row in sources.rows]
    return Section("page_inputs", [*tables, replace(sources, rows=rows)])


def _target(row: Row, scenario: Row, words: Words) -> str:
    size = 100 * row["value"]
    number = ("+" if size > 0 and row["change_type"] != "level" else "") + words.trimmed(size)
    text = words.text(f"target_{row['change_type']}", number=number)
    return (
        words.text("target_not_reached", target=text)
        if row["year"] > scenario["last_year"]
        else text
    )
