-- For the sensitivity analyses: each year's reduction, and how much of it is proportional to today's prevalence.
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
    years.year as fall_year,
    {{ interpolate('years.year', 'from_year', 'from_fall', 'to_year', 'to_fall') }} as prevalence_fall,
    {{ interpolate('years.year', 'from_year', 'from_share', 'to_year', 'to_share') }} as proportional_share
from {{ ref('int_core__target_segments') }} as segments
inner join {{ ref('stg_impact__years') }} as years using (scenario_id)
where {{ is_on_segment('years.year', 'segments') }} and scenario_id in (select scenario_id from scenarios)
