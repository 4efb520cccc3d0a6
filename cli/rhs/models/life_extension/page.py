"""The life-extension model's page."""

from rhs.model_interface.parts import Chart, KeyFigure, Section
from rhs.model_interface.views import Scenario, Views
from rhs.report import charts
from rhs.report.charts import Axis
from rhs.report.page import common
from rhs.tabular.tables import Table
from rhs.wording.words import Words, adding_up

COSTS = ["morbidity_savings", "life_extension_cost"]
BY_LIFE_TABLE = ("life_table_extension_cost", "life_table_net_cost")


def key_figures(scenario: Scenario, views: Views, words: Words) -> list[KeyFigure]:
    (row,) = views["total"].rows
    by = (
        ("life_extension_cost", "net_cost") if row["life_table_net_cost"] is None else BY_LIFE_TABLE
    )
    digits, ((saved, longer, spent),) = adding_up(
        [[row["morbidity_savings"], -row[by[0]], -row["programme_cost"]]]
    )
    row = row | {"morbidity_savings": saved, by[0]: -longer, by[1]: -(saved + longer + spent)}

    def card(name: str, formula: str) -> KeyFigure:
        """The life table's figure, with the formula's below it."""
        shown = name if row[name] is not None else formula
        label = words.signed(f"key_{formula}", row[shown])
        other = f"{words.signed(f'key_{formula}', row[formula]).lower()} {size(formula)}"
        return KeyFigure(
            label, size(shown), [words.text("key_by_formula", figure=other)] * (shown != formula)
        )

    def size(name: str) -> str:
        value = abs(row[name])
        return (
            words.number(value, 1)
            if "years" in name
            else words.money(value, row["currency"], digits)
        )

    return [
        card("life_table_years_gained", "life_years_gained"),
        card("morbidity_savings", "morbidity_savings"),
        card("life_table_extension_cost", "life_extension_cost"),
        *([card("programme_cost", "programme_cost")] if row["programme_cost"] else []),
        card("life_table_net_cost", "net_cost"),
    ]


def sections(scenario: Scenario, views: Views, words: Words) -> list[Section]:
    total = views["total"]
    names = COSTS + [n for n in ("life_table_extension_cost", "programme_cost") if total.rows[0][n]]
    points = [(words.column(name), "", total.rows[0][name]) for name in names]
    bars = charts.bars(points, common.money_axis(total, words, *names), words)
    found = [Section("page_balance", [total], [Chart(bars)])]
    if len(views["period"].rows) > 1:
        found += [
            Section(
                "page_periods", [views["period"]], [_by_age(views["period"], "", COSTS, words)]
            ),
            Section(
                "page_start_ages",
                [views["start_age"]],
                [_by_age(views["start_age"], "start_", [*COSTS, "net_cost"], words)],
            ),
        ]
    return found + common.plain_sections(
        views, {"page_intervals": ["interval"], "page_varied": ["varied", "parameter"]}
    )


def _by_age(table: Table, prefix: str, measures: list[str], words: Words) -> Chart:
    has_ages = all(row[f"{prefix}age"] is not None for row in table.rows)
    across = prefix + ("age" if has_ages else "period")
    points = [
        (row[across], words.text(f"key_{name}"), row[name])
        for name in measures
        for row in table.rows
    ]
    return Chart(
        charts.lines(points, Axis(words.column(across)), common.money_axis(table, words, *measures))
    )
