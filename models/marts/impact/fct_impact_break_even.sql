-- The reduction in prevalence that would repay a budget: the scenario's own targets, all scaled by one factor,
-- in their own groups and years. Savings are linear in it under every lag, so it is counted in percentage points.
{{ config(tags=['returns']) }}

with savings as (
    select
        results.*,
        results.discounted_cost_saved / targets.target_fall as slope,
        0 as bend,
        targets.largest_fall as largest_scale,
        targets.target_fall,
        targets.target_year
    from {{ ref('fct_impact_returns') }} as results
    inner join {{ ref('fct_impact_targets') }} as targets using (scenario_id, risk_factor)
    where targets.area is null and targets.target_fall != 0 and results.payer != 'other'
)

select
    scenario_id,
    risk_factor,
    payer,
    budget,
    slope as saved_per_point,
    required_scale as required_fall,
    largest_scale as largest_fall,
    is_reachable,
    currency,
    price_year,
    target_fall,
    target_year
from ({{ break_even('savings') }}) as scales
