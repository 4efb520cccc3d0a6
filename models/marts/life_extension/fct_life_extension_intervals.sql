-- Means and 95% intervals of the totals over the draws.
{{ config(tags=['uncertainty']) }}

with scenarios as (
    {{ checked_scenarios('life_extension') }}
),

totals as (
    select * from {{ ref('int_life_extension__totals') }}
    where start_period = 1 and scenario_id in (select scenario_id from scenarios)
),

results as (
    {{ measure_rows(
        'totals',
        ['scenario_id', 'currency', 'price_year', 'variation'],
        [
            'morbidity_savings', 'life_extension_cost', 'net_cost', 'life_years_gained',
            'life_table_net_cost', 'life_table_years_gained',
        ],
    ) }}
)

{{ intervals_over_draws('results', ['scenario_id', 'measure', 'currency', 'price_year']) }}
