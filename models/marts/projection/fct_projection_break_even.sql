-- The change that would repay a budget: the scenario's own targets, all scaled by one factor.
-- The budget is the scenario's, spent in year 0, or else what the perspective spends on the programme.
with scenarios as (
    {{ checked_scenarios('projection') }}
),

trials as (
    select
        scenario_id,
        risk_factor,
        perspective,
        fall_scale as trial_scale,
        sum(discounted_cost_saved) as trial_saved
    from {{ ref('int_projection__flows') }}
    where fall_scale != 1
    group by all
),

budgets as (
    select
        scenario_id,
        risk_factor,
        perspective,
        results.basis,
        coalesce(scenarios.budget, nullif(results.discounted_programme_cost, 0)) as budget,
        results.discounted_cost_saved,
        trials.trial_scale,
        trials.trial_saved,
        results.currency,
        results.price_year
    from {{ ref('fct_projection_returns') }} as results
    inner join trials using (scenario_id, risk_factor, perspective)
    inner join scenarios using (scenario_id)
),

scales as (
    select
        *,
        {{ required_scale('budget', 'discounted_cost_saved', 'trial_scale', 'trial_saved') }} as required_scale
    from budgets
    where budget is not null and discounted_cost_saved is not null
)

select
    scales.scenario_id,
    scales.risk_factor,
    scales.perspective,
    scales.basis,
    scales.budget,
    scales.required_scale,
    effects.largest_scale,
    coalesce(scales.required_scale <= effects.largest_scale, false) as is_reachable,
    targets.target_fall,
    targets.target_fall * scales.required_scale as required_fall,
    targets.target_year,
    scales.currency,
    scales.price_year
from scales
inner join {{ ref('int_projection__effects') }} as effects
    on scales.scenario_id = effects.scenario_id and scales.risk_factor = effects.risk_factor
left join {{ ref('int_core__target_falls') }} as targets
    on effects.scenario_id = targets.scenario_id and effects.only_risk_factor = targets.risk_factor
        and targets.area is null
