-- The base case and its variations in one shape: each arm's totals, and for a programme their difference.
{{ config(tags=['uncertainty']) }}
{% set keys = ['scenario_id', 'arm', 'unit', 'variation'] %}

with arms as (
    select * from {{ ref('int_metabolic__case_values') }}
    where analysis = 'base'
),

differences as (
    select
        *,
        'difference' as arm,
        'all' as unit
    from {{ ref('int_metabolic__increments') }}
    where analysis = 'base'
),

results as (
    {{ measure_rows('arms', keys, ['total_cost', 'qalys', 'life_years_lost']) }}
    union all
    {{ measure_rows(
        'differences', keys,
        [
            'disease_cost_saved', 'incremental_cost', 'qalys_gained', 'life_years_gained', 'net_monetary_benefit',
            'payer_return_per_unit', 'public_return_per_unit', 'society_return_per_unit',
        ],
    ) }}
)

select
    results.*,
    scenarios.currency,
    scenarios.price_year
from results
inner join {{ ref('int_metabolic__scenarios') }} as scenarios on results.scenario_id = scenarios.scenario_id
