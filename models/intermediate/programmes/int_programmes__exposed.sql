-- The people who have each risk factor, by area, sex and age. Past the last age group, that group's prevalence holds.
with prevalence as (
    select
        exposures.*,
        age_groups.first_age,
        lead(age_groups.first_age, 1, 999)
            over (partition by scenario_id, area, risk_factor, sex order by age_groups.first_age) as next_age
    from {{ ref('int_core__exposures') }} as exposures
    inner join {{ ref('age_groups') }} as age_groups using (age_group)
    where exposures.is_targeted and scenario_id in (select scenario_id from {{ ref('int_programmes__settings') }})
)

select
    scenario_id,
    prevalence.risk_factor,
    area,
    sex,
    cohorts.start_age,
    cohorts.sampled_age,
    cohorts.persons * prevalence.current_prevalence as persons_exposed
from {{ ref('stg_life_table__cohorts') }} as cohorts
inner join prevalence using (scenario_id, area, sex)
where cohorts.start_age >= prevalence.first_age and cohorts.start_age < prevalence.next_age
    and prevalence.current_prevalence > 0
