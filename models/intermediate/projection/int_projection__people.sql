-- The people of each area, to multiply one person's results by.
select
    runs.run_key,
    cohorts.area,
    cohorts.start_age,
    cohorts.persons
from {{ ref('stg_projection__cohorts') }} as cohorts
inner join {{ ref('int_projection__areas') }} as areas using (scenario_id, area)
inner join {{ ref('int_projection__runs') }} as runs on areas.area_key = runs.area_key and cohorts.sex = runs.sex
where runs.variation = 0 and runs.fall_scale = 1
