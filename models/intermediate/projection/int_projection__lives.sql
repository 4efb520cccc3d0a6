-- The scenario beside its baseline, for one person of each cohort, with each year's age group.
with comparisons as (
    select distinct
        scenario_id,
        comparison_id,
        life_table_id,
        comparator_table_id
    from {{ ref('int_life_table__comparisons') }}
    where kind = 'scenario'
)

select
    scenario_id,
    comparison_id,
    comparisons.life_table_id,
    comparisons.comparator_table_id,
    sex,
    ages.age_group,
    gains.start_age,
    gains.year,
    {{ calendar_year('gains.year', 'scenarios.base_year') }} as calendar_year,
    gains.year between scenarios.first_year and scenarios.last_year as is_reported,
    gains.baseline_years,
    gains.scenario_years,
    gains.baseline_deaths,
    gains.baseline_survivors,
    gains.{{ gained_measures() | join(', gains.') }}
from {{ ref('int_life_table__gains') }} as gains
inner join comparisons using (comparison_id)
inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
inner join {{ ref('stg_life_table__ages') }} as ages using (scenario_id, sex, age)
where gains.kind = 'scenario'
