-- The currency and price year of each scenario's results.
{{ config(tags=['spending']) }}

select
    scenario_id,
    max(currency) as currency,
    max(price_year) as price_year
from {{ ref('int_impact__diseases') }}
group by scenario_id
