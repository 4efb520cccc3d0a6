"""The projection's views of whether a programme pays, and of uncertainty."""

from rhs.model_interface.views import View
from rhs.models.projection.views import HORIZONS, JOINT
from rhs.report import uncertainty
from rhs.report.returns import views as returns
from rhs.report.uncertainty import HAS_WIDTH, INTERVAL, SWING
from rhs.tabular.query import UNIT, Query

WHOSE = "risk_factor, perspective, basis"
ORDER = (
    f"not {JOINT}, risk_factor, perspective = 'society' nulls first, perspective = 'public', "
    "perspective"
)
RETURNS = "measure in ('discounted_programme_cost', 'net_present_value', 'return_per_unit')"
# Life, and the region's saving: net if it has one.
MAIN_MEASURES = (
    f"{JOINT} and (measure in ('life_years_gained', 'deaths_postponed', 'qalys_gained') or ("
    "perspective = 'medical' and measure = if(basis = 'net', 'net_cost_saved', 'disease_cost_saved')))"
)

VIEWS = {
    "return": returns.returns(
        "projection_returns",
        Query(
            "fct_projection_returns",
            WHOSE,
            where="discounted_programme_cost is not null "
            f"or ({JOINT} and greatest(cost_discount_rate, health_discount_rate) > 0)",
            order=ORDER,
        ),
        ["perspectives_note", "projection_returns_note"],
    ),
    "cash_flow": returns.cash_flows(
        "projection_cash_flows",
        Query("fct_projection_cash_flows", WHOSE, "balance is not null", ORDER),
    ),
    "break_even": returns.break_even(
        Query(
            "fct_projection_break_even",
            f"{WHOSE}, budget, required_scale, largest_scale, is_reachable, target_fall, "
            f"required_fall, {UNIT}",
            order=ORDER,
        ),
        "projection_break_even_note",
    ),
    "return_interval": returns.return_intervals(
        Query("fct_projection_intervals", WHOSE, RETURNS, ORDER), ["draws_note", "chance_note"]
    ),
    "main_intervals": View(
        "main_intervals",
        Query(
            "fct_projection_intervals",
            f"horizon_year, perspective, {INTERVAL}",
            where=f"{MAIN_MEASURES} and {HORIZONS} and {HAS_WIDTH}",
            order="horizon_year, perspective nulls first, measure",
        ),
        ["undiscounted_note"],
        in_headline=True,
        is_excerpt=True,
    ),
    "interval": View(
        "intervals",
        Query(
            "fct_projection_intervals",
            f"{WHOSE}, horizon_year, {INTERVAL}",
            where=f"horizon_year = $late and {HAS_WIDTH}",
            order=f"{ORDER}, measure",
        ),
        ["present_values_note", "draws_note"],
        how_to_get=uncertainty.NEEDS_INTERVALS,
        has_present_values=True,
    ),
    "largest_swings": uncertainty.largest_swings(
        Query(
            "fct_projection_tornado",
            f"perspective, {SWING}",
            where=f"{MAIN_MEASURES} and measure not in ('deaths_postponed', 'qalys_gained')",
            order="perspective nulls first, swing_rank",
        )
    ),
    "tornado": uncertainty.one_way(
        "fct_projection_tornado",
        f"{WHOSE}, swing_rank, {SWING}, base_result",
        order=f"{ORDER}, measure, swing_rank",
    ),
    **uncertainty.parameter_views("projection"),
}
