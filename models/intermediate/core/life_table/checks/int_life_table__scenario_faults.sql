-- Scenarios with no years or nobody to follow, and gaps in a population's ages.
with scenarios as (
    {{ followed_scenarios() }}
),

ages as (
    select distinct
        population_id,
        age_group,
        first_age,
        last_age
    from {{ ref('stg_core__population_ages') }}
    where population_id in (select population_id from scenarios)
),

bands as (
    select
        *,
        max(last_age) over (
            partition by population_id order by first_age rows between unbounded preceding and 1 preceding
        ) + 1 as next_age
    from ages
)

select {{ fault('scenarios', 'seed_line', 'last_year', message(
    'People are followed from year 1. Give the number of years to follow people, or 110 for a lifetime.'
)) }}
from scenarios
where last_year = 0

union all

select {{ fault('scenarios', 'seed_line', 'population_id', message(
    '{population_id} has nobody under ' ~ oldest_age() ~ ' to follow. Give it some persons in population.csv.'
)) }}
from scenarios
where population_id in (select population_id from ages)
    and scenario_id not in (select scenario_id from {{ ref('stg_life_table__cohorts') }})

union all

select {{ fault('population', 'min(population.seed_line)', 'age_group', message(
    '{population_id} has no rows for ages {next_age} to {first_age - 1}, just below these. Add them, with 0 '
    'persons if those ages are to be left out.'
)) }}
from bands
inner join {{ ref('population') }} as population using (population_id, age_group)
where first_age > next_age
group by population_id, first_age, next_age
