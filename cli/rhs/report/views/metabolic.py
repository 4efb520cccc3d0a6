"""The metabolic model's views."""

from rhs.report.tables import RATES
from rhs.report.views.view import View

IN_SCENARIO = "where scenario_id = $scenario"
# Each row beside its profile's share of the arm, so that a sum gives the arm's weighted mean.
SHARES = """
    join (
        select scenario_id, arm, profile_id,
            weight / sum(weight) over (partition by scenario_id, arm) as share
        from marts.fct_metabolic_outcomes
    ) using (scenario_id, arm, profile_id)
"""
IS_PROGRAMME = "scenario_id in (select scenario_id from marts.fct_metabolic_cost_effectiveness)"
NEEDS_ARMS = "It needs both a baseline and an intervention arm."
PROFILES = f"""
    select arm, profile_id, total_cost, qalys, life_years, life_years_lost, currency, price_year
    from marts.fct_metabolic_outcomes {IN_SCENARIO}
"""
EFFECTIVENESS = f"from marts.fct_metabolic_cost_effectiveness {IN_SCENARIO}"
OWN_RATES = ", ".join(RATES)  # An analysis may have its own.
VERDICT = """
    programme_cost, disease_cost_saved, incremental_cost, qalys_gained as qalys_gained_each,
    life_years_gained, verdict, icer, threshold, net_monetary_benefit, currency, price_year
"""


def _costs(column: str) -> View:
    return View(
        f"metabolic_by_{column}",
        f"""
        select arm, {column}, sum(cost * share) as cost, currency, price_year
        from marts.fct_metabolic_costs {SHARES} {IN_SCENARIO}
        group by arm, {column}, currency, price_year
        order by arm, sum(sum(cost * share)) over (partition by {column}) desc
        """,
        ["metabolic_mean"],
        has_present_values=True,
    )


VIEWS = {
    "profile": View(
        "metabolic_profiles",
        f"{PROFILES} order by profile_id, arm",
        ["metabolic_units"],
        has_present_values=True,
    ),
    "first_profiles": View(
        "metabolic_profiles",
        f"{PROFILES} and not {IS_PROGRAMME} order by profile_id limit 40",
        ["metabolic_units", "metabolic_first_profiles"],
        in_headline=True,
        is_excerpt=True,
        has_present_values=True,
    ),
    "arm": View(
        "metabolic_arms",
        f"""
        select arm, sum(total_cost * share) as total_cost, sum(qalys * share) as qalys,
            sum(life_years * share) as life_years, sum(life_years_lost * share) as life_years_lost,
            currency, price_year
        from marts.fct_metabolic_outcomes {SHARES} {IN_SCENARIO}
        group by all order by arm
        """,
        ["metabolic_mean", "metabolic_units"],
        in_headline=True,
        has_present_values=True,
    ),
    "cost_effectiveness": View(
        "metabolic_cost_effectiveness",
        f"select effect_years, {VERDICT} {EFFECTIVENESS} and analysis = 'base'",
        in_headline=True,
        how_to_get=NEEDS_ARMS,
        has_present_values=True,
    ),
    "perspective": View(
        "metabolic_perspectives",
        f"""
        select unnest([payer, 'public', 'everybody']) as perspective, programme_cost,
            unnest([payer_cost_saved, public_cost_saved, disease_cost_saved]) as disease_cost_saved,
            unnest([payer_return_per_unit, public_return_per_unit, society_return_per_unit])
                as return_per_unit,
            currency, price_year
        {EFFECTIVENESS} and analysis = 'base' and payer is not null
        """,
        ["metabolic_perspectives_note"],
        in_headline=True,
        how_to_get="It needs a programme with a cost.",
        has_present_values=True,
    ),
    "incremental": View(
        "metabolic_incremental",
        f"""
        select payer, programme_cost, disease_cost_saved, incremental_cost, return_per_unit,
            currency, price_year
        from marts.fct_metabolic_incremental_costs {IN_SCENARIO} and analysis = 'base' order by payer
        """,
        in_headline=True,
        how_to_get=NEEDS_ARMS,
        has_present_values=True,
    ),
    "payer": _costs("payer"),
    "state": _costs("state"),
    "item": _costs("cost_item"),
    "year": View(
        "metabolic_trace",
        f"""
        select arm, year, sum(columns('^(in|dead)_') * share) / sum(share)
        from marts.fct_metabolic_trace {SHARES} {IN_SCENARIO}
            and year <= (
                select min(last_year) from (
                    select max(year) as last_year
                    from marts.fct_metabolic_trace {IN_SCENARIO} group by profile_id
                )
            )
        group by arm, year order by arm, year
        """,
        ["metabolic_trace_note"],
    ),
    "event": View(
        "metabolic_events",
        f"""
        select arm, event_type, cause, sum(probability * share) as probability
        from marts.fct_metabolic_events {SHARES} {IN_SCENARIO}
        group by all order by arm, event_type desc, cause
        """,
        ["metabolic_mean"],
    ),
    "analysis": View(
        "metabolic_analyses",
        f"""
        select analysis, description, arm, unit, total_cost, cost_change, qalys, qaly_change,
            currency, price_year, {OWN_RATES}
        from marts.fct_metabolic_sensitivity {IN_SCENARIO} order by unit, arm, analysis != 'base', analysis
        """,
        how_to_get="Add rows for it to metabolic_analyses.csv.",
    ),
    "analysis_verdict": View(
        "metabolic_analysis_verdicts",
        f"select analysis, {VERDICT}, {OWN_RATES} {EFFECTIVENESS} order by analysis != 'base', analysis",
        how_to_get=NEEDS_ARMS,
    ),
}
