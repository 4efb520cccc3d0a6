"""The metabolic model's views of its results."""

from collections.abc import Sequence
from dataclasses import replace

from rhs.model_interface.views import Scenario, View
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import RATES, Row

NEEDS_ARMS = "It needs both a baseline and an intervention arm."
OUTCOMES = f"total_cost, qalys, life_years, life_years_lost, {UNIT}"
PROFILES = Query("fct_metabolic_outcomes", f"arm, profile_id, {OUTCOMES}", order="profile_id, arm")
OWN_RATES = ", ".join(RATES)  # An analysis may have its own.
BASE_FIRST = "analysis != 'base', analysis"
VERDICT = f"""
    programme_cost, disease_cost_saved, incremental_cost, qalys_gained as qalys_gained_each,
    life_years_gained, verdict, icer, threshold, net_monetary_benefit, {UNIT}
"""
STATES = """
    in_risk, in_ami, in_ihd, in_chf, in_stroke, in_diabetes, in_macro, in_micro, in_both,
    dead_of_disease, dead_of_other_causes
"""


def _unless_a_programme(rows: Sequence[Row], scenario: Scenario) -> Sequence[Row]:
    return [] if scenario.view("cost_effectiveness").rows else rows


def _costs(column: str) -> View:
    def dearest_first(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
        """In one order for both arms."""
        totals = scenario.read(Query("fct_metabolic_arm_costs", f"{column}, sum(cost)")).rows
        costs = {row[column]: row["cost"] for row in totals}
        return sorted(rows, key=lambda row: (row["arm"], -costs[row[column]], row[column]))

    return View(
        f"metabolic_by_{column}",
        Query("fct_metabolic_arm_costs", f"arm, {column}, sum(cost), {UNIT}"),
        ["metabolic_mean"],
        has_present_values=True,
        arrange=dearest_first,
    )


VIEWS = {
    "profile": View("metabolic_profiles", PROFILES, ["metabolic_units"], has_present_values=True),
    "first_profiles": View(
        "metabolic_profiles",
        replace(PROFILES, limit=40),
        ["metabolic_units", "metabolic_first_profiles"],
        in_headline=True,
        is_excerpt=True,
        has_present_values=True,
        arrange=_unless_a_programme,
    ),
    "arm": View(
        "metabolic_arms",
        Query("fct_metabolic_arms", f"arm, {OUTCOMES}", order="arm"),
        ["metabolic_mean", "metabolic_units"],
        in_headline=True,
        has_present_values=True,
    ),
    "cost_effectiveness": View(
        "metabolic_cost_effectiveness",
        Query("fct_metabolic_cost_effectiveness", f"effect_years, {VERDICT}", "analysis = 'base'"),
        in_headline=True,
        how_to_get=NEEDS_ARMS,
        has_present_values=True,
    ),
    "perspective": View(
        "metabolic_perspectives",
        Query(
            "fct_metabolic_perspectives",
            f"perspective, programme_cost, cost_saved as disease_cost_saved, return_per_unit, "
            f"{UNIT}, net_present_value, icer",
            order="sort_order",
        ),
        ["metabolic_perspectives_note"],
        in_headline=True,
        how_to_get="It needs a programme with a cost.",
        has_present_values=True,
    ),
    "incremental": View(
        "metabolic_incremental",
        Query(
            "fct_metabolic_incremental_costs",
            f"payer, programme_cost, disease_cost_saved, incremental_cost, return_per_unit, {UNIT}",
            where="analysis = 'base'",
            order="payer",
        ),
        in_headline=True,
        how_to_get=NEEDS_ARMS,
        has_present_values=True,
    ),
    "payer": _costs("payer"),
    "state": _costs("state"),
    "item": _costs("cost_item"),
    "year": View(
        "metabolic_trace",
        Query("fct_metabolic_arm_trace", f"arm, year, {STATES}", order="arm, year"),
        ["metabolic_trace_note"],
    ),
    "event": View(
        "metabolic_events",
        Query(
            "fct_metabolic_arm_events",
            "arm, event_type, cause, probability",
            order="arm, event_type desc, cause",
        ),
        ["metabolic_mean"],
    ),
    "analysis": View(
        "metabolic_analyses",
        Query(
            "fct_metabolic_sensitivity",
            "analysis, description, arm, unit, total_cost, cost_change, qalys, qaly_change, "
            f"{UNIT}, {OWN_RATES}",
            order=f"unit, arm, {BASE_FIRST}",
        ),
        how_to_get="Add rows for it to metabolic_analyses.csv.",
    ),
    "analysis_verdict": View(
        "metabolic_analysis_verdicts",
        Query(
            "fct_metabolic_cost_effectiveness",
            f"analysis, {VERDICT}, {OWN_RATES}",
            order=BASE_FIRST,
        ),
        how_to_get=NEEDS_ARMS,
    ),
}
