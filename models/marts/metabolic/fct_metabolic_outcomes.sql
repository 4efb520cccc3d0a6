-- Expected lifetime costs and health of each profile.
with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
)

select
    scenario_id,
    arm,
    profile_id,
    profiles.sex,
    profiles.start_age,
    profiles.weight,
    outcomes.total_cost,
    outcomes.qalys,
    outcomes.life_years,
    outcomes.life_years_lost,
    scenarios.currency,
    scenarios.price_year,
    rates.cost_discount_rate,
    rates.health_discount_rate
from {{ ref('int_metabolic__outcomes') }} as outcomes
inner join scenarios using (scenario_id)
inner join {{ ref('stg_metabolic__profiles') }} as profiles using (scenario_id, arm, profile_id)
inner join {{ ref('int_metabolic__discount_rates') }} as rates using (scenario_id)
where rates.analysis = 'base'
