-- The people who are followed, by their age at the end of the base year.
with scenarios as (
    {{ run_scenarios('projection') }}
)

select
    population.scenario_id,
    population.area,
    sex,
    ages.age as start_age,
    sum(population.persons * ages.share) as persons
from ({{ scenario_people('scenarios') }}) as population
inner join {{ ref('stg_core__population_ages') }} as ages using (population_id, sex, age_group)
where population.persons * ages.share > 0 and ages.age < {{ oldest_age() }}
group by all
