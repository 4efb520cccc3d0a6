"""The projection's views of whether a programme pays, and of uncertainty."""

from rhs.model_interface.views import View
from rhs.models.projection.views import HORIZONS, JOINT
from rhs.report import targets, uncertainty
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
    "return": View(
        "projection_returns",
        Query(
            "fct_projection_returns",
            f"{WHOSE}, discounted_programme_cost, discounted_cost_saved, net_present_value, "
            f"return_per_unit, break_even_year, discounted_qalys, icer, {UNIT}",
            where="discounted_programme_cost is not null "
            f"or ({JOINT} and greatest(cost_discount_rate, health_discount_rate) > 0)",
            order=ORDER,
        ),
        ["perspectives_note", "projection_returns_note"],
        in_headline=True,
        how_to_get="Add its programme to programme_costs.csv, or give it a discount rate.",
        has_present_values=True,
    ),
    "cash_flow": View(
        "projection_cash_flows",
        Query(
            "fct_projection_cash_flows",
            f"{WHOSE}, year, discounted_programme_cost, discounted_cost_saved, balance, {UNIT}",
            where="is_spender and balance is not null",
            order=f"{ORDER}, year",
        ),
        how_to_get="Add its programme to programme_costs.csv.",
        has_present_values=True,
    ),
    "break_even": View(
        "projection_break_even",
        Query(
            "fct_projection_break_even",
            f"{WHOSE}, budget, required_scale, largest_scale, is_reachable, target_fall, "
            f"required_fall, {UNIT}",
            order=ORDER,
        ),
        ["projection_break_even_note"],
        in_headline=True,
        how_to_get="It needs a target that moves prevalence. Run it with --budget SUM.",
        has_present_values=True,
        arrange=targets.within_reach,
    ),
    "return_interval": View(
        "return_intervals",
        Query(
            "fct_projection_intervals",
            f"{WHOSE}, {INTERVAL}, probability_pays",
            where=f"{RETURNS} and probability_pays is not null and {HAS_WIDTH}",
            order=f"{ORDER}, measure",
        ),
        ["draws_note", "chance_note"],
        in_headline=True,
        how_to_get=uncertainty.NEEDS_PROGRAMME_DRAWS,
        has_present_values=True,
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
    "largest_swings": View(
        "largest_swings",
        Query(
            "fct_projection_tornado",
            f"perspective, {SWING}",
            where=f"{MAIN_MEASURES} and measure not in ('deaths_postponed', 'qalys_gained') "
            "and swing_rank <= 3",
            order="perspective nulls first, swing_rank",
        ),
        ["undiscounted_note"],
        in_headline=True,
        is_excerpt=True,
    ),
    "tornado": View(
        "tornado",
        Query(
            "fct_projection_tornado",
            f"{WHOSE}, swing_rank, {SWING}, base_result",
            order=f"{ORDER}, measure, swing_rank",
        ),
        ["present_values_note"],
        how_to_get=uncertainty.NEEDS_ONE_WAY,
        has_present_values=True,
    ),
    **uncertainty.parameter_views("projection"),
}
