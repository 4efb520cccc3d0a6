"""The impact model's views of whether a programme pays, and of uncertainty."""

from collections.abc import Sequence

from rhs.model_interface.views import Scenario, View
from rhs.report import uncertainty
from rhs.report.returns import views as returns
from rhs.report.uncertainty import HAS_WIDTH, INTERVAL, SWING
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row

BY_PAYER = "payer = 'all', payer"
MAIN_MEASURES = "measure in ('cases_avoided', 'total_cost_saved', 'qalys_gained')"


def _with_a_programme(rows: Sequence[Row], scenario: Scenario) -> Sequence[Row]:
    """Beside a programme, a risk factor that has none shows only its total."""
    if not any(row["discounted_programme_cost"] for row in rows):
        return rows
    return [r for r in rows if r["payer"] == "all" or r["discounted_programme_cost"] is not None]


def _total_as_all(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    return [row | {"payer": "all"} if row["payer"] == "total" else row for row in rows]


def _total_intervals(where: str = "true") -> Query:
    return Query(
        "fct_impact_intervals",
        f"risk_factor, horizon_year, {INTERVAL}",
        where=f"breakdown = 'total' and horizon_year = $late and {HAS_WIDTH} and {where}",
        order="risk_factor, measure",
    )


def _intervals_by(breakdown: str) -> View:
    return View(
        "intervals",
        Query(
            "fct_impact_intervals",
            f"risk_factor, member as {breakdown}, horizon_year, {INTERVAL}",
            where=f"breakdown = '{breakdown}' and {HAS_WIDTH}",
            order="risk_factor, member, measure",
        ),
        ["undiscounted_note"],
        how_to_get=uncertainty.NEEDS_INTERVALS,
    )


VIEWS = {
    "return": returns.returns(
        "impact_returns",
        Query("fct_impact_returns", "risk_factor, payer", order=f"risk_factor, {BY_PAYER}"),
        ["impact_returns_note"],
        _with_a_programme,
    ),
    "cash_flow": returns.cash_flows(
        "impact_cash_flows",
        Query("fct_impact_balances", "risk_factor", "payer = 'all'", "risk_factor"),
    ),
    "payer_cash_flow": returns.cash_flows(
        "impact_payer_cash_flows",
        Query("fct_impact_balances", "risk_factor, payer", "payer != 'all'", "risk_factor, payer"),
    ),
    "break_even": returns.break_even(
        Query(
            "fct_impact_break_even",
            "risk_factor, payer, budget, saved_per_point, required_fall, largest_fall, is_reachable, "
            f"{UNIT}, target_fall, target_year",
            order=f"risk_factor, {BY_PAYER}",
        ),
        "impact_break_even_note",
    ),
    "return_interval": returns.return_intervals(
        Query(
            "fct_impact_intervals",
            "risk_factor, member as payer",
            order="risk_factor, member = 'total', member",
        ),
        ["return_intervals_note"],
        _total_as_all,
    ),
    "main_intervals": View(
        "intervals",
        _total_intervals(MAIN_MEASURES),
        ["undiscounted_note"],
        in_headline=True,
        is_excerpt=True,
    ),
    "interval": View(
        "intervals",
        _total_intervals(),
        ["present_values_note"],
        how_to_get=uncertainty.NEEDS_INTERVALS,
        has_present_values=True,
    ),
    "disease_interval": _intervals_by("disease"),
    "area_interval": _intervals_by("area"),
    "largest_swings": uncertainty.largest_swings(
        Query(
            "fct_impact_tornado",
            f"risk_factor, {SWING}",
            where="measure = 'total_cost_saved'",
            order="risk_factor, swing_rank",
        )
    ),
    "tornado": uncertainty.one_way(
        "fct_impact_tornado",
        f"risk_factor, swing_rank, {SWING}, base_result, payer",
        order=f"risk_factor, measure, {BY_PAYER}, swing_rank",
    ),
    **uncertainty.parameter_views("impact"),
}
