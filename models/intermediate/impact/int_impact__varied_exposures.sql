-- The exposures that an uncertainty analysis runs over, each with one number to join on.
{{ config(tags=['uncertainty']) }}

with scenarios as (
    select checked.* from ({{ checked_scenarios('impact') }}) as checked
    where {{ asks_variations('checked') }}
)

select
    exposures.*,
    scenarios.combine_risk_factors as is_combined,
    dense_rank() over (order by exposures.scenario_id, area, risk_factor, sex, age_group) as exposure_key
from {{ ref('int_core__exposures') }} as exposures
inner join scenarios on exposures.scenario_id = scenarios.scenario_id
where exposures.is_targeted
