-- The joint effect of all the targets on life and health. The age group is that of the age in the year.
select
    lives.scenario_id,
    people.area,
    lives.sex,
    lives.age_group,
    lives.year,
    lives.calendar_year,
    sum(people.persons * lives.baseline_years) as person_years,
    sum(people.persons * lives.baseline_deaths) as deaths,
    {{ sums(['life_years_gained', 'deaths_postponed', 'qalys_gained'], 'people.persons') }}
from {{ ref('int_projection__lives') }} as lives
inner join {{ ref('int_projection__people') }} as people using (comparison_id, start_age)
where lives.is_reported
group by all
