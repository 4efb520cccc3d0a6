-- The change that would repay a budget: the scenario's own targets, all scaled by one factor.
-- The savings are taken to follow the parabola through no change, the scenario and its trial run.
with trials as (
    select
        scenario_id,
        risk_factor,
        perspective,
        sum(discounted_cost_saved) as trial_saved
    from {{ ref('int_projection__flows') }}
    where kind = 'trial'
    group by scenario_id, risk_factor, perspective
),

bends as (
    select
        results.*,
        target_sets.only_risk_factor,
        target_sets.largest_scale,
        (trials.trial_saved / target_sets.trial_scale - results.discounted_cost_saved) / (target_sets.trial_scale - 1)
            as bend
    from {{ ref('fct_projection_returns') }} as results
    inner join trials using (scenario_id, risk_factor, perspective)
    inner join {{ ref('int_life_table__target_sets') }} as target_sets using (scenario_id, risk_factor)
),

savings as (
    select
        *,
        discounted_cost_saved - bend as slope
    from bends
)

select
    scales.scenario_id,
    scales.risk_factor,
    scales.perspective,
    scales.basis,
    scales.budget,
    scales.required_scale,
    scales.largest_scale,
    scales.is_reachable,
    targets.target_fall,
    targets.target_fall * scales.required_scale as required_fall,
    targets.target_year,
    scales.currency,
    scales.price_year
from ({{ break_even('savings') }}) as scales
left join {{ ref('int_core__target_falls') }} as targets
    on scales.scenario_id = targets.scenario_id and scales.only_risk_factor = targets.risk_factor
        and targets.area is null
