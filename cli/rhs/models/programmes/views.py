"""The tables of a plan."""

from collections.abc import Sequence
from dataclasses import replace

from rhs.model_interface.views import Scenario, View
from rhs.tabular.query import UNIT, Query
from rhs.tabular.tables import Row

LEAGUE, ANALYSES = "fct_programme_league", "fct_programme_analyses"
REGION, RANKED = "perspective = 'medical'", "league_rank, programme"
RANKING, TOTALS = ("ranking",), ("plan",)
LABELS = Query(
    "dim_programme", "programme as name, marked_label as label, marked_label_sv as label_sv"
)
ASSUMPTION_LABELS = Query(
    ANALYSES, "assumption as name, max(label), max(label_sv)", "assumption is not null"
)
ESSENTIALS = Query(
    "fct_programme_caveats",
    "caveat, caveat_sv, essential_for",
    "essential_for is not null",
    "sort_order",
)
FIXED_EFFECTS = Query(
    "dim_programme", "programme", "effect_lower is not distinct from effect_upper"
)
NEEDS_PARTICIPANTS = "It only ranks the programmes. Give them participants with rhs plan."
PLAIN = "costs_more_gains_health"
READ = ("verdict", "dominance", "risk_factor")  # For the remark and the notes alone.


def with_remarks(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    """A cost per QALY reads as a price only where health is bought. Elsewhere the verdict stands."""
    return [
        {name: value for name, value in row.items() if name not in READ}
        | {
            "cost_per_qaly": row["cost_per_qaly"] if row["verdict"] == PLAIN else None,
            "remark": _remark(row),
        }
        for row in rows
    ]


def _remark(row: Row) -> str | None:
    if row["verdict"] in (PLAIN, "dominant") and row.get("dominance"):
        return "beaten"
    return None if row["verdict"] == PLAIN else row["verdict"] or "no_savings"


def _intervals(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    fixed = {row["programme"] for row in scenario.read(FIXED_EFFECTS).rows}
    return [row | {"remark": "fixed_effect" if row["programme"] in fixed else None} for row in rows]


def _analyses(rows: Sequence[Row], scenario: Scenario) -> list[Row]:
    """In the order of the league table, after the whole plan."""
    order = [None, *(row["programme"] for row in scenario.view("league").rows)]
    named = [
        {name: value for name, value in row.items() if name != "analysis"}
        | ({"assumption": "lasting"} if row["analysis"] == "lasting" else {})
        for row in sorted(rows, key=lambda row: order.index(row["programme"]))
    ]
    return with_remarks(named, scenario)


PLAN = View(
    "plan_total",
    Query(
        "fct_plan",
        "programme, sum(participants), sum(programme_cost), sum(life_years_gained), "
        f"sum(qalys_gained), {UNIT}",
        order="programme",
    ),
    ["plan_total_note"],
    how_to_get=NEEDS_PARTICIPANTS,
)
VIEWS = {
    "plan_first": replace(PLAN, in_headline=True, is_excerpt=True),
    "league": View(
        "league",
        Query(
            LEAGUE,
            "league_rank, programme, cost_per_participant, discounted_qalys as participant_qalys, "
            "net_cost, cost_per_qaly, highest_price, verdict, risk_factor, dominance, "
            f"{UNIT}",
            REGION,
            RANKED,
        ),
        ["league_note"],
        in_headline=True,
        has_present_values=True,
        stands_for=RANKING,
        arrange=with_remarks,
    ),
    "interval": View(
        "league_intervals",
        Query(
            LEAGUE,
            "programme, cost_per_qaly_lower, cost_per_qaly_upper, probability_cost_effective, "
            "discounted_qalys_lower as participant_qalys_lower, "
            "discounted_qalys_upper as participant_qalys_upper, highest_price_lower, "
            f"highest_price_upper, {UNIT}",
            f"{REGION} and discounted_qalys_lower is not null",
            RANKED,
        ),
        ["intervals_note", "ends_note"],
        has_present_values=True,
        how_to_get="Run it with --draws 2000. Its effects or relative risks must have limits.",
        arrange=_intervals,
    ),
    "range": View(
        "league_ranges",
        Query(
            LEAGUE,
            "programme, cost_per_qaly, lowest_cost_per_qaly, highest_cost_per_qaly, "
            f"lasting_cost_per_qaly, verdict, {UNIT}",
            f"{REGION} and league_rank is not null",
            RANKED,
        ),
        ["ends_note"],
        has_present_values=True,
        how_to_get="None of its programmes has a known cost.",
        arrange=with_remarks,
    ),
    "assumption": View(
        "plan_analyses",
        Query(
            ANALYSES,
            "programme, analysis, assumption, discounted_qalys as varied_qalys, net_cost, "
            f"cost_per_qaly, highest_price, verdict, {UNIT}",
            REGION,
            "sort_order",
        ),
        ["plan_analyses_note"],
        has_present_values=True,
        arrange=_analyses,
    ),
    "perspective": View(
        "league_perspectives",
        Query(
            LEAGUE,
            "programme, perspective, basis, discounted_disease_cost_saved as disease_cost_saved, "
            "discounted_added_years_cost as added_years_cost, net_cost, cost_per_qaly, "
            f"highest_price, verdict, {UNIT}",
            order="programme, perspective",
        ),
        ["perspectives_note"],
        has_present_values=True,
        stands_for=RANKING,
        arrange=with_remarks,
    ),
    "alternatives": View(
        "league_alternatives",
        Query(
            LEAGUE,
            "alternatives, programme, net_cost, discounted_qalys as participant_qalys, "
            f"incremental_cost_per_qaly, dominance, {UNIT}",
            f"{REGION} and alternatives is not null and net_cost is not null",
            "alternatives, net_cost, programme",
        ),
        ["alternatives_note"],
        has_present_values=True,
        how_to_get="None of its programmes with a known cost has alternatives.",
    ),
    "area": View(
        "participant_by_area",
        Query(
            "fct_programme_effects",
            "programme, area, sum(life_years_gained) as participant_years, "
            "sum(qalys_gained) as participant_qalys, sum(medical_cost_saved) as disease_cost_saved, "
            f"sum(medical_added_years_cost) as added_years_cost, {UNIT}",
            order="programme, area",
        ),
        ["participant_by_area_note"],
    ),
    "programme": View(
        "plan_programmes",
        Query(
            "dim_programme",
            "programme, risk_factor, first_age, last_age, persons_exposed, cost_per_participant, "
            f"has_own_cost, payer, {UNIT}",
            order="sort_order",
        ),
    ),
    "plan": PLAN,
    "return": View(
        "plan_returns",
        Query(
            "fct_plan_returns",
            "perspective, basis, discounted_programme_cost, "
            "discounted_disease_cost_saved as disease_cost_saved, "
            "discounted_added_years_cost as added_years_cost, discounted_qalys, "
            f"icer as cost_per_qaly, probability_cost_effective, verdict, {UNIT}",
            order="perspective",
        ),
        ["perspectives_note"],
        has_present_values=True,
        stands_for=TOTALS,
        how_to_get=NEEDS_PARTICIPANTS,
        arrange=with_remarks,
    ),
    "budget": View(
        "plan_budget",
        Query(
            "fct_plan_budget",
            f"year, participants, programme_cost, yearly_budget, unspent, {UNIT}",
            order="year",
        ),
        in_headline=True,
        stands_for=TOTALS,
        how_to_get=NEEDS_PARTICIPANTS,
    ),
    "choice": View(
        "plan_choices",
        Query(
            "fct_plan_choices",
            f"year, programme, places, participants, programme_cost, reason_left_out, {UNIT}",
            order="year, programme",
        ),
        how_to_get=NEEDS_PARTICIPANTS,
    ),
    "year": View(
        "plan_by_year",
        Query(
            "fct_plan",
            "year, sum(participants), sum(life_years_gained), sum(qalys_gained), "
            "sum(deaths_postponed)",
            order="year",
        ),
        stands_for=TOTALS,
        how_to_get=NEEDS_PARTICIPANTS,
    ),
    "payer": View(
        "plan_by_payer",
        Query(
            "fct_plan_cash_flows",
            "perspective, sum(programme_cost), sum(disease_cost_saved), sum(added_years_cost), "
            f"{UNIT}",
            order="perspective",
        ),
        ["perspectives_note", "release_note"],
        stands_for=TOTALS,
        how_to_get=NEEDS_PARTICIPANTS,
    ),
    "cash_flow": View(
        "plan_cash_flows",
        Query(
            "fct_plan_cash_flows",
            f"perspective, year, programme_cost, disease_cost_saved, added_years_cost, {UNIT}",
            "perspective not in ('public', 'society')",
            "perspective, year",
        ),
        ["release_note"],
        stands_for=TOTALS,
        how_to_get=NEEDS_PARTICIPANTS,
    ),
}
