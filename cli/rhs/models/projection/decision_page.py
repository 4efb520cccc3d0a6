"""The sections of the projection's page on whether it pays, and how sure that is."""

from dataclasses import replace

from rhs.model_interface.parts import Chart, Section
from rhs.model_interface.views import Scenario, Views
from rhs.report.page import common
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words

NET = "net_present_value"


def returns(views: Views, words: Words) -> list[Section]:
    needed = []
    if "break_even" in views:
        needed = common.plain_sections(views, {"page_break_even": ["break_even", "target"]})
    if "cash_flow" not in views:
        return common.plain_sections(views, {"page_present_values": ["return"]}) + needed
    flows = views["cash_flow"]
    drawn = common.balances(flows, "perspective", words)
    tables = [views["return"], flows]
    return [Section("page_returns", tables, drawn, shows_first_table=True), *needed]


def uncertainty(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    found = []
    if "interval" in views:
        found.append(
            Section("page_intervals", [scenario.view("main_intervals"), views["interval"]])
        )
    if "return_interval" in views:
        table = views["return_interval"]
        chart = common.money_ranges(table.where(measure=NET), lambda row: _whose(row, words), words)
        found.append(Section("page_return_intervals", [table], [chart], shows_first_table=True))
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
    found = [Section("page_tornado", [table], drawn)]
    if (net := whole.where(measure=NET)).rows:
        programmes: dict[str, list[Row]] = {}
        for row in net.rows:
            programmes.setdefault(_whose(row, words), []).append(row)
        drawn = [Chart(common.tornado(rows, words), name) for name, rows in programmes.items()]
        table = replace(net, title="net_value_tornado", notes=[])
        found.append(Section("page_return_tornado", [table], drawn))
    return found
