-- The joint effect on each disease. Those who live longer fall ill later, so a year's figure may be below zero.
with cases as (
    select
        comparison_id,
        start_age,
        year,
        lives.calendar_year,
        lives.scenario_id,
        lives.sex,
        lives.age_group,
        diseases.disease,
        baseline_years * baseline_cases as new_cases,
        {{ difference('baseline_years * baseline_cases', 'scenario_years * scenario_cases') }} as cases_avoided,
        {{ difference('baseline_years * baseline_ill', 'scenario_years * scenario_ill') }} as case_years_avoided
    from {{ ref('int_projection__disease_years') }}
    inner join {{ ref('int_projection__lives') }} as lives using (comparison_id, start_age, year)
    inner join {{ ref('stg_life_table__diseases') }} as diseases using (scenario_id, disease_key)
    where lives.is_reported and coalesce(diseases.only_sex, lives.sex) = lives.sex
)

select
    cases.scenario_id,
    people.area,
    cases.sex,
    cases.age_group,
    cases.year,
    cases.calendar_year,
    cases.disease,
    sum(people.persons * cases.new_cases) as baseline_cases,
    {{ sums(['cases_avoided', 'case_years_avoided'], 'people.persons') }}
from cases
inner join {{ ref('int_projection__people') }} as people using (comparison_id, start_age)
group by all
