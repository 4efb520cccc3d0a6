-- For the uncertainty analyses: each year's fall, and how much of it is proportional to today's prevalence.
{{ config(tags=['uncertainty']) }}

with scenarios as (
    select * from ({{ selected_scenarios('impact') }}) as selected
    where {{ asks_variations('selected') }}
)

select
    scenario_id,
    risk_factor,
    area,
    sex,
    age_group,
    fall_year,
    {{ interpolate('fall_year', 'from_year', 'from_fall', 'to_year', 'to_fall') }} as prevalence_fall,
    {{ interpolate('fall_year', 'from_year', 'from_share', 'to_year', 'to_share') }} as proportional_share
from {{ ref('int_impact__target_years') }}
where scenario_id in (select scenario_id from scenarios)
