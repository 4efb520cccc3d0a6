-- The people who are followed, by their age at the end of the base year.
-- Where draws follow only some ages, the age nearest the middle of each step stands for the others in it.
with scenarios as (
    {{ followed_scenarios('is_run') }}
),

cohorts as (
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
)

select
    cohorts.*,
    first_value(start_age) over (
        partition by cohorts.scenario_id, sex, floor(start_age / draw_age_step)
        order by abs(2 * (start_age % draw_age_step) + 1 - draw_age_step), start_age
    ) as sampled_age
from cohorts
inner join scenarios on cohorts.scenario_id = scenarios.scenario_id
