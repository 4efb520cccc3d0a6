"""Puts a report together."""

from dataclasses import replace
from pathlib import Path

import jinja2
import vl_convert
from markupsafe import Markup

from rhs.model_interface.parts import Section
from rhs.report import charts, inputs, views
from rhs.report.phrases import years
from rhs.report.scenario import BuiltScenario
from rhs.tabular.tables import MONEY_UNIT, Row, Table
from rhs.wording.words import Words

ASSETS = Path(__file__).with_name("assets")
MOST_ROWS = 1500  # of one table, which keeps the page small enough to mail
MOST_OPEN_ROWS = 20
MOST_BOARD_SECTIONS = 3  # Each fits a printed page.
MOST_BOARD_ROWS = 6
# Warnings follow the answer, but for one that undoes it and one that belongs with the inputs.
ON_TOP, UNUSED = "warning = 'reduction_before_programme'", "warning = 'unused_rows'"


def render(scenario: BuiltScenario, language: str) -> str:
    model, words, tables = scenario.model, scenario.words(language), views.available(scenario)
    sections = [*model.sections(scenario, tables, words), _inputs(scenario, words)]
    verdicts = scenario.verdicts(words)
    # The first page has room for one verdict. Each further one takes a section's place.
    room = max(0, MOST_BOARD_SECTIONS - len(verdicts[1:]))
    by_key = {section.key: section for section in sections}
    for_board = [key for key in model.board_sections if key in by_key][:room]
    calculators = [section for section in sections if section.calculator]
    appendix = [s for s in sections if s.key not in for_board and not s.calculator]
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(ASSETS),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}
    return environment.get_template("page.html").render(
        words=words,
        scenario=scenario.row,
        title=scenario.title(words),
        caveats=scenario.caveats(words) + scenario.warnings(language, ON_TOP),
        verdicts=verdicts,
        lead=scenario.explanation(words),
        brief=model.brief(scenario, tables, words) if model.brief else None,
        warnings=scenario.warnings(language, f"not ({ON_TOP} or {UNUSED})"),
        years=years(scenario, words) if model.has_targets else "",
        money_unit=words.unit(scenario.money_unit),
        basis=scenario.basis(words),
        key_figures=model.key_figures(scenario, tables, words),
        board_sections=[by_key[key] for key in for_board],
        calculators=calculators,
        appendix=appendix,
        limits=_limits(scenario, words),
        prepare=lambda table: words.upright(_shortened(table)),
        most_open_rows=MOST_OPEN_ROWS,
        most_board_rows=MOST_BOARD_ROWS,
        chart_configuration=charts.configuration(words),
        notices=(ASSETS / "notices.txt").read_text(encoding="utf-8"),
        vega=Markup(vl_convert.javascript_bundle(None)),  # type: ignore[arg-type]
    )


def _limits(scenario: BuiltScenario, words: Words) -> list[str]:
    own = scenario.model.own_limits(scenario) if scenario.model.own_limits else []
    keys = ["model_limits", *own, "limits_rounding"]
    return [line for key in keys for line in words.text(key).split("\n")]


def _shortened(table: Table) -> Table:
    if len(table.rows) <= MOST_ROWS:
        return table
    return replace(table, rows=table.rows[:MOST_ROWS], notes=[*table.notes, "table_shortened"])


def _inputs(scenario: BuiltScenario, words: Words) -> Section:
    tables = [inputs.settings(scenario, words)]
    for targets in inputs.input_tables(scenario, "input_table = 'targets'").values():
        rows = sorted(targets.rows, key=lambda row: (row["risk_factor"], row["year"]))
        described = [row | {"target": _target(row, scenario, words)} for row in rows]
        keys = [name for name in targets.columns if name not in ("change_type", "value")]
        tables.append(Table("targets", [*keys, "target"], described))
    for costs in inputs.input_tables(scenario, "input_table = 'programme_costs'").values():
        names = ["risk_factor", "payer", "first_year", "last_year", "annual_cost", *MONEY_UNIT]
        tables.append(replace(costs, columns=[name for name in names if name in costs.columns]))
    sources = inputs.sources(scenario)
    rows = [row | {"citation": row["citation"] or words.text("no_source")} for row in sources.rows]
    unused = scenario.warnings(words.language, UNUSED)
    return Section("page_inputs", [*tables, replace(sources, rows=rows)], points=unused)


def _target(row: Row, scenario: BuiltScenario, words: Words) -> str:
    size = 100 * row["value"]
    number = ("+" if size > 0 and row["change_type"] != "level" else "") + words.trimmed(size)
    text = words.text(f"target_{row['change_type']}", number=number)
    return (
        words.text("target_not_reached", target=text)
        if row["year"] > scenario["last_year"]
        else text
    )
