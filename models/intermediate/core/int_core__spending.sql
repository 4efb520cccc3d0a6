-- What each row of programme_costs.csv spends in each year, once for each effect that is set against it.
{{ config(tags=['spending']) }}

with costs as (
    select * from {{ ref('int_core__programme_costs') }}
),

-- The joint effect is that of every target, so it bears every cost, whichever risk factor the cost names.
charges as (
    select
        scenario_id,
        seed_line,
        risk_factor
    from costs
    union
    select
        scenario_id,
        costs.seed_line,
        'joint' as risk_factor
    from costs
    inner join ({{ targeted_scenarios() }}) as scenarios using (scenario_id)
    where {{ has_joint_effect('scenarios') }}
)

select
    scenario_id,
    charges.risk_factor,
    costs.payer,
    {{ programme_value_id() }} as value_id,
    costs.annual_cost * costs.price_factor as programme_cost,
    {{ explode_numbers('costs.first_year', 'costs.last_year') }} as year
from costs
inner join charges using (scenario_id, seed_line)
where scenario_id in (select scenario_id from {{ ref('int_core__checked_scenarios') }})
