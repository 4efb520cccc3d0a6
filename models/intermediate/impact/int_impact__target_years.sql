-- Each year of each group, with the straight line that its prevalence is on. As a table it would be large.
{{ config(materialized='view') }}

select
    segments.*,
    years.year as fall_year
from {{ ref('int_core__target_segments') }} as segments
inner join {{ ref('stg_impact__years') }} as years on segments.scenario_id = years.scenario_id
where {{ is_on_segment('years.year', 'segments') }}
