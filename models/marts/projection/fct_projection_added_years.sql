-- What the region's other care is taken to cost in an added year, and the cost at which its saving would vanish.
-- The joint effect is also given for a lifetime, since the added years come later than the savings.
{% set measures = ['life_years_gained', 'medical_cost_saved', 'medical_added_years_cost'] %}

with scenarios as (
    {{ checked_scenarios('projection') }}
),

horizons as (
    select scenario_id, risk_factor, first_year, horizon_year, {{ measures | join(', ') }}
    from {{ ref('fct_projection_summary') }}
    where scenario_id in (select scenario_id from scenarios)

    union all

    select
        scenario_id,
        'joint' as risk_factor,
        greatest(max(scenarios.first_year), 1) as first_year,
        {{ oldest_age() }} as horizon_year,
        {{ sums(measures, 'people.persons') }}
    from {{ ref('int_projection__lives') }} as lives
    inner join {{ ref('int_projection__people') }} as people using (comparison_id, start_age)
    inner join scenarios using (scenario_id)
    where lives.year >= scenarios.first_year and scenarios.last_year < {{ oldest_age() }}
    group by scenario_id
)

select
    scenario_id,
    risk_factor,
    first_year,
    horizon_year,
    {{ measures | join(', ') }},
    {{ net_cost_saved('medical_cost_saved', 'medical_added_years_cost') }} as medical_net_saved,
    {{ per_added_year('medical_added_years_cost', 'life_years_gained') }} as cost_per_added_year,
    {{ per_added_year('medical_cost_saved', 'life_years_gained') }} as vanishing_cost_per_year,
    currency,
    price_year
from horizons
inner join {{ ref('int_life_table__money_units') }} using (scenario_id)
