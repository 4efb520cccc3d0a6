"""The views of the sensitivity analyses that models share, and the parts of their own."""

from dataclasses import replace

from rhs.model_interface.views import View
from rhs.tabular.query import UNIT, Query

INTERVAL = f"measure, base_result, mean, lower_95, upper_95, {UNIT}"
SWING = (
    f"measure, parameter, lower_value, upper_value, result_at_lower, result_at_upper, swing, {UNIT}"
)
# As the macro has_width. A result that the draws do not move has no interval to show.
HAS_WIDTH = "upper_95 - lower_95 > greatest(1e-9 * abs(upper_95), 1e-6)"
NEEDS_DRAWS = "Run a probabilistic sensitivity analysis with --draws 1000."
NEEDS_INTERVALS = f"It needs a parameter that has an interval and moves the result. {NEEDS_DRAWS}"
NEEDS_PROGRAMME_DRAWS = (
    f"It needs a programme with a cost, and a parameter with an interval. {NEEDS_DRAWS}"
)
NEEDS_ONE_WAY = "Run it with --one-way if it has intervals, or with --one-way-range 0.2."


def intervals(query: Query) -> View:
    return View(
        "intervals",
        replace(query, where=HAS_WIDTH),
        in_headline=True,
        how_to_get=NEEDS_INTERVALS,
        has_present_values=True,
    )


def one_way(mart: str, columns: str, order: str) -> View:
    return View(
        "tornado",
        Query(mart, columns, order=order),
        ["present_values_note"],
        how_to_get=NEEDS_ONE_WAY,
        has_present_values=True,
    )


def largest_swings(query: Query) -> View:
    """The start of the one-way analysis, for the headline."""
    top = replace(query, where=f"{query.where} and swing_rank <= 3")
    return View("largest_swings", top, ["undiscounted_note"], in_headline=True, is_excerpt=True)


def parameter_views(model: str) -> dict[str, View]:
    return {
        "varied": View(
            "varied_parameters",
            Query(
                f"fct_{model}_varied_counts",
                "parameter_table, drawn_parameters, drawn_values, one_way_values, fixed_values, "
                "interval_source",
                order="parameter_table",
            ),
            ["varied_note"],
            in_headline=True,
            how_to_get=NEEDS_DRAWS,
        ),
        "parameter": View(
            "parameter_intervals",
            Query(
                f"fct_{model}_varied_parameters",
                "parameter, distribution, scale, lower_limit, upper_limit, value_count, "
                "source_id as interval_source",
                where="is_drawn or is_in_one_way",
                order="parameter",
            ),
            how_to_get="It has no intervals, or was run without --draws and --one-way.",
        ),
    }
