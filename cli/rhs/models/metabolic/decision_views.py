"""The metabolic model's views of uncertainty."""

from collections.abc import Sequence

from rhs.model_interface.views import Scenario, View
from rhs.report import uncertainty
from rhs.report.uncertainty import INTERVAL, NEEDS_PROGRAMME_DRAWS, SWING
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row

# What a tornado shows is the first of these that it has.
DECIDING = ("net_monetary_benefit", "incremental_cost", "disease_cost_saved", "total_cost")
MOST_SWINGS = 12


def _of_deciding_measure(rows: Sequence[Row], scenario: Scenario) -> Sequence[Row]:
    by_measure = ([row for row in rows if row["measure"] == name] for name in DECIDING)
    return next(filter(None, by_measure), rows)[:MOST_SWINGS]


VIEWS = {
    "interval": uncertainty.intervals(
        Query(
            "fct_metabolic_intervals",
            f"arm, unit, {INTERVAL}, probability_pays",
            order="unit, arm = 'difference', arm, measure",
        )
    ),
    "at_threshold": View(
        "metabolic_acceptability",
        Query(
            "fct_metabolic_acceptability",
            f"threshold, probability_cost_effective, value_of_information, {UNIT}",
            where="is_chosen",
        ),
        in_headline=True,
        is_excerpt=True,
        has_present_values=True,
    ),
    "acceptability": View(
        "metabolic_acceptability",
        Query(
            "fct_metabolic_acceptability",
            f"threshold, probability_cost_effective, net_monetary_benefit, value_of_information, {UNIT}",
            order="threshold",
        ),
        how_to_get=NEEDS_PROGRAMME_DRAWS,
        has_present_values=True,
    ),
    "plane": View(
        "metabolic_plane",
        Query(
            "fct_metabolic_plane",
            f"draw, qalys_gained as qalys_gained_each, incremental_cost, {UNIT}",
            order="draw",
        ),
        how_to_get=NEEDS_PROGRAMME_DRAWS,
        has_present_values=True,
    ),
    "largest_swings": View(
        "largest_swings",
        Query(
            "fct_metabolic_tornado",
            f"unit, {SWING}",
            "swing_rank <= 3",
            order="unit, arm, swing_rank",
        ),
        in_headline=True,
        is_excerpt=True,
        has_present_values=True,
        arrange=_of_deciding_measure,
    ),
    "tornado": View(
        "tornado",
        Query(
            "fct_metabolic_tornado",
            f"arm, unit, swing_rank, {SWING}, base_result",
            order="unit, arm, measure, swing_rank",
        ),
        how_to_get=uncertainty.NEEDS_ONE_WAY,
        has_present_values=True,
    ),
    "microsimulation": View(
        "metabolic_microsimulation",
        Query(
            "fct_metabolic_microsimulation",
            "arm, unit, measure, cohort_mean, simulated_mean, standard_error as sampling_error, "
            f"lower_95, upper_95, {UNIT}",
            order="unit, arm, measure",
        ),
        ["metabolic_microsimulation_note"],
        in_headline=True,
        how_to_get="Run it with --individuals 10000.",
        has_present_values=True,
    ),
    **uncertainty.parameter_views("metabolic"),
}
