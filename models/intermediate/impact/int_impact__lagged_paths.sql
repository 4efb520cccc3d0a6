-- The same paths as they act in each reported year: lagged where the scenario has curves, and else as they are.
{{ config(tags=['uncertainty']) }}
{% set group = 'scenario_id, risk_factor, area, sex, age_group' %}

with paths as (
    select * from {{ ref('int_impact__exposure_paths') }}
),

lag_weights as (
    select * from {{ ref('int_impact__lag_weights') }}
)

select
    {{ group }},
    lag_weights.curve_key,
    lag_weights.year,
    {{ lagged_fall('paths.prevalence_fall', 'lag_weights.added_share') }} as prevalence_fall,
    {{ lagged_fall('paths.proportional_share', 'lag_weights.added_share') }} as proportional_share
from paths
inner join lag_weights using (scenario_id, risk_factor, fall_year)
group by all

union all

select
    {{ group }},
    0 as curve_key,
    fall_year as year,
    prevalence_fall,
    proportional_share
from paths
where scenario_id not in (select scenario_id from lag_weights)
