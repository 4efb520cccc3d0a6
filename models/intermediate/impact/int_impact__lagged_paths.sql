-- The fall that acts in each reported year. With lag curves it is the lagged fall, and otherwise the fall itself.
-- As a table it would hold every path a second time.
{{ config(materialized='view') }}
{% set keys = ['area', 'sex', 'age_group', 'persons', 'current_prevalence'] %}

{{ lagged(ref('int_impact__exposure_paths'), keys, ['prevalence_fall', 'proportional_share']) }}

union all

select
    scenario_id,
    risk_factor,
    {{ keys | join(', ') }},
    0 as curve_key,
    year,
    prevalence_fall,
    proportional_share
from {{ ref('int_impact__exposure_paths') }}
where scenario_id in (
        select scenario_id from {{ ref('stg_core__scenarios') }}
        where risk_lag != 'curves'
    )
