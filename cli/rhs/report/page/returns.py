"""The sections of a page on whether a programme pays, and how sure that is."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from rhs.model_interface.parts import Chart, Section, Spec
from rhs.model_interface.views import Views
from rhs.report.page import common
from rhs.tabular.tables import Row, Table
from rhs.wording.words import Words

NET = "net_present_value"
Label = Callable[[Row], str]


def returns_section(
    views: Views, flows: Table, whose: str, tables: Sequence[Table], words: Words
) -> Section:
    """The returns, and each party's balance year by year. The model words what a line above zero means."""
    return Section(
        "page_returns",
        [views["return"], *tables],
        _balances(flows, whose, words),
        shows_first_table=True,
        terms={"above_zero": words.text("line_above_zero")},
    )


def present_values(views: Views) -> list[Section]:
    """What stands in its place where there is no programme."""
    return common.plain_sections(views, {"page_present_values": ["return"]})


def break_even(views: Views, *beside: str) -> list[Section]:
    if "break_even" not in views:
        return []
    return common.plain_sections(views, {"page_break_even": ["break_even", *beside]})


def intervals(views: Views, label: Label, words: Words) -> list[Section]:
    if "return_interval" not in views:
        return []
    table = views["return_interval"]
    chart = common.money_ranges(table.where(measure=NET), label, words)
    return [Section("page_return_intervals", [table], [chart], shows_first_table=True)]


def tornadoes(whole: Table, label: Label, words: Words, *beside: Table) -> list[Section]:
    """The one-way analysis of each party's net present value."""
    net = replace(whole.where(measure=NET), title="net_value_tornado", notes=[])
    parties: dict[str, list[Row]] = {}
    for row in net.rows:
        parties.setdefault(label(row), []).append(row)
    drawn = [Chart(common.tornado(rows, words), name) for name, rows in parties.items()]
    tables = [table for table in (net, *beside) if table.rows]
    return [Section("page_return_tornado", tables, drawn)] if drawn else []


def _balances(flows: Table, whose: str, words: Words) -> list[Chart]:
    """A panel for each risk factor, with a line for each value of a column."""
    axis = common.money_axis(flows, words, "balance")
    order = list(dict.fromkeys(words.cell_of(row, whose) for row in flows.rows))

    def draw(rows: Sequence[Row]) -> Spec:
        points = [(row["year"], words.cell_of(row, whose), row["balance"]) for row in rows]
        return common.yearly_lines(points, axis, words, order)

    return common.panels(flows, "risk_factor", words, draw)
