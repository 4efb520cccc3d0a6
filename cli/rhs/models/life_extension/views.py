"""The life-extension model's views."""

from collections.abc import Sequence

from rhs.model_interface.views import Scenario, View
from rhs.report import uncertainty
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row

COSTS = "morbidity_savings, life_extension_cost"
OUTCOME = "net_cost, life_years_gained, icer as cost_per_life_year, savings_indicator"
ENDING = f"{UNIT}, icer as money_and_life"


def _in_words(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    """A ratio below zero is either the best or the worst of outcomes, so words stand in its place."""

    def worded(row: Row) -> Row:
        ratio = row["cost_per_life_year"]
        money = "saves_money" if row["net_cost"] < 0 else "costs_money"
        life = "loses_life" if row["life_years_gained"] < 0 else "gains_life"
        return {
            "cost_per_life_year": None if ratio < 0 else ratio,
            "money_and_life": f"{money}_{life}",
        }

    return [row if row["cost_per_life_year"] is None else row | worded(row) for row in rows]


VIEWS = {
    "total": View(
        "life_extension_total",
        Query(
            "fct_life_extension",
            f"verdict, start_age, {COSTS}, programme_cost, {OUTCOME}, elasticity, threshold_shape, "
            f"{ENDING}, life_table_years_gained, life_table_extension_cost, life_table_net_cost",
        ),
        ["life_extension_note"],
        in_headline=True,
        has_present_values=True,
        arrange=_in_words,
    ),
    "period": View(
        "life_extension_periods",
        Query(
            "fct_life_extension_periods",
            f"period, age, survival, {COSTS}, {OUTCOME}, threshold_shape, verdict, {ENDING}",
            order="period",
        ),
        has_present_values=True,
        arrange=_in_words,
    ),
    "start_age": View(
        "life_extension_start_ages",
        Query(
            "fct_life_extension_start_ages",
            f"start_period, start_age, {COSTS}, {OUTCOME}, verdict, {ENDING}",
            order="start_period",
        ),
        has_present_values=True,
        arrange=_in_words,
    ),
    "interval": uncertainty.intervals(
        Query(
            "fct_life_extension_intervals",
            f"{uncertainty.INTERVAL}, probability_pays",
            order="measure",
        )
    ),
    **uncertainty.parameter_views("life_extension"),
}
