-- The cohorts of each run, with the people of all the areas that it stands for.
with cohorts as (
    select
        areas.area_key,
        cohorts.sex,
        cohorts.start_age,
        sum(cohorts.persons) as persons
    from {{ ref('stg_projection__cohorts') }} as cohorts
    inner join {{ ref('int_projection__areas') }} as areas using (scenario_id, area)
    group by all
)

select
    runs.run_key,
    runs.rate_key,
    runs.is_detailed,
    cohorts.start_age,
    least(runs.last_year, {{ oldest_age() }} - cohorts.start_age) as last_year,
    cohorts.persons
from {{ ref('int_projection__runs') }} as runs
inner join cohorts using (area_key, sex)
