-- Programme costs that cannot be set against the savings.
{{ config(tags=['spending']) }}

with programmes as (
    select
        programmes.*,
        scenarios.last_year as horizon_year,
        {{ has_joint_effect('scenarios') }} as has_joint_effect
    from {{ ref('int_core__programme_costs') }} as programmes
    inner join ({{ targeted_scenarios() }}) as scenarios using (scenario_id)
)

select
{{ fault('programme_costs', 'seed_line', 'last_year', message(
    'Spending must end in a year from its first, {first_year}, to the last of the scenario, {horizon_year}.'
)) }}
from programmes
where last_year not between first_year and horizon_year

union all

select
{{ fault('programme_costs', 'seed_line', 'risk_factor', message(
    'The effects of several risk factors cannot be summed. Name one, or set combine_risk_factors in '
    'scenarios.csv.'
)) }}
from programmes
where risk_factor = 'joint' and not has_joint_effect

union all

select
{{ fault('programme_costs', 'programmes.seed_line', 'risk_factor', message(
    '{scenario_id} has no target for {risk_factor}, so nothing would be saved.'
)) }}
from programmes
left join {{ ref('targets') }} as targets using (scenario_id, risk_factor)
where targets.seed_line is null and risk_factor != 'joint'
