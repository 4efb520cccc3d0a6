-- The checked scenarios, with the currency and price year of their results.
with scenarios as (
    {{ checked_scenarios('metabolic') }}
)

select
    scenario_id,
    max(currency) as currency,
    max(result_price_year) as price_year
from {{ ref('stg_metabolic__parameters') }}
where scenario_id in (select scenario_id from scenarios)
group by scenario_id
