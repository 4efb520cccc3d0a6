-- The checked scenarios, with the unit of their money.
with scenarios as (
    {{ checked_scenarios('illness_cost') }}
)

select
    scenario_id,
    minimum_cell_size,
    price_factor,
    currency,
    result_price_year as price_year
from {{ ref('stg_illness_cost__inputs') }}
where scenario_id in (select scenario_id from scenarios)
