-- The life tables of the scenario's own joint effect, with each year's age group.
select
    runs.scenario_id,
    runs.area_key,
    runs.sex,
    ages.age_group,
    life_table.run_key,
    life_table.start_age,
    life_table.year,
    life_table.year between scenarios.first_year and scenarios.last_year as is_reported,
    life_table.baseline_years,
    life_table.scenario_years,
    life_table.baseline_deaths,
    life_table.baseline_survivors,
    life_table.{{ projection_measures() | join(', life_table.') }}
from {{ ref('int_projection__life_table') }} as life_table
inner join {{ ref('int_projection__runs') }} as runs on life_table.run_key = runs.run_key
inner join {{ ref('stg_core__scenarios') }} as scenarios on runs.scenario_id = scenarios.scenario_id
inner join {{ ref('stg_projection__ages') }} as ages
    on runs.scenario_id = ages.scenario_id and runs.sex = ages.sex and life_table.start_age + life_table.year = ages.age
where life_table.is_detailed
