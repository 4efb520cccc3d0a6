-- The cohorts of each run, with the people of all the areas that it stands for.
-- A variation needs only differences, so it leaves out those who are already too old for any target.
with cohorts as (
    select
        areas.area_key,
        cohorts.sex,
        cohorts.start_age,
        sum(cohorts.persons) as persons,
        cohorts.start_age = min(cohorts.start_age) over (partition by areas.area_key, cohorts.sex) as is_youngest
    from {{ ref('stg_projection__cohorts') }} as cohorts
    inner join {{ ref('int_projection__areas') }} as areas using (scenario_id, area)
    group by areas.area_key, cohorts.sex, cohorts.start_age
),

exposed as (
    select
        exposures.scenario_id,
        max(age_groups.last_age) as last_age
    from {{ ref('int_projection__exposures') }} as exposures
    inner join {{ ref('age_groups') }} as age_groups on exposures.age_group = age_groups.age_group
    group by exposures.scenario_id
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
inner join exposed using (scenario_id)
where runs.variation = 0 or cohorts.start_age < exposed.last_age or cohorts.is_youngest
