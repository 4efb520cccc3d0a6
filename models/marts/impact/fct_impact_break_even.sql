-- The fall in prevalence that would repay a budget: the scenario's own targets, all scaled by one factor,
-- in their own groups and years. Savings are linear in that factor under every lag.
-- The budget is the scenario's, spent in year 0, or else what the payer spends on the programme.
{{ config(tags=['returns']) }}

with scenarios as (
    {{ checked_scenarios('impact') }}
),

budgets as (
    select
        scenario_id,
        risk_factor,
        results.payer,
        coalesce(scenarios.budget, nullif(results.discounted_programme_cost, 0)) as budget,
        results.discounted_cost_saved / targets.target_fall as saved_per_point,
        targets.target_fall,
        targets.target_year,
        targets.largest_fall,
        results.currency,
        results.price_year
    from {{ ref('fct_impact_returns') }} as results
    inner join {{ ref('fct_impact_targets') }} as targets using (scenario_id, risk_factor)
    inner join scenarios using (scenario_id)
    where targets.area is null and targets.target_fall != 0 and results.payer != 'other'
)

select
    scenario_id,
    risk_factor,
    payer,
    budget,
    saved_per_point,
    case when saved_per_point > 0 then budget / saved_per_point end as required_fall,
    largest_fall,
    budget <= saved_per_point * largest_fall as is_reachable,
    currency,
    price_year,
    target_fall,
    target_year
from budgets
where budget is not null
