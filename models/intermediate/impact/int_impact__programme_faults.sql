-- Programme costs in other prices than the savings.
{{ config(tags=['returns']) }}
{% set prices = 'scenario_id, currency, price_year, result_price_year, price_factor' %}

with programmes as (
    select * from {{ ref('int_core__programme_costs') }}
    where scenario_id in (select scenario_id from ({{ selected_scenarios('impact') }}) as scenarios)
),

all_costs as (
    select {{ prices }} from programmes
    union all
    select {{ prices }} from {{ ref('stg_impact__costs') }}
    where scenario_id in (select scenario_id from programmes)
)

{{ price_faults('all_costs', 'programme_costs') }}
