"""The sections of the projection's page on whether it pays, and how sure that is."""

from dataclasses import replace
from functools import partial

from rhs.model_interface.parts import Chart, Section
from rhs.model_interface.views import Scenario, Views
from rhs.report.page import common
from rhs.report.page import returns as paying
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words


def returns(views: Views, words: Words) -> list[Section]:
    needed = paying.break_even(views, "target")
    if "cash_flow" not in views:
        return paying.present_values(views) + needed
    flows = views["cash_flow"]
    return [paying.returns_section(views, flows, "perspective", [flows], words), *needed]


def uncertainty(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    found = []
    if "interval" in views:
        found.append(
            Section("page_intervals", [scenario.view("main_intervals"), views["interval"]])
        )
    found += paying.intervals(views, partial(_whose, words=words), words)
    if "tornado" in views:
        found += _tornadoes(views["tornado"], words)
    return found + common.plain_sections(views, {"page_varied": ["varied", "parameter"]})


def _whose(row: Row, words: Words) -> str:
    names = ["perspective"] if row["risk_factor"] == "joint" else ["risk_factor", "perspective"]
    return ": ".join(words.cell_of(row, name) for name in names)


def _tornadoes(whole: Table, words: Words) -> list[Section]:
    joint = whole.where(risk_factor="joint")
    years, region = joint.where(measure="life_years_gained"), joint.where(perspective="medical")
    saved = region.where(measure="net_cost_saved").rows
    saved = saved or region.where(measure="disease_cost_saved").rows
    drawn = [
        Chart(common.tornado(rows, words, is_money=rows is saved), words.column(rows[0]["measure"]))
        for rows in (years.rows, saved)
        if rows
    ]
    table = replace(whole, rows=[*years.rows, *saved] or whole.rows)
    net = paying.tornadoes(whole, partial(_whose, words=words), words)
    return [Section("page_tornado", [table], drawn), *net]
