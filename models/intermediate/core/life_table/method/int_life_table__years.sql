-- The life table of each cohort, for one person alive at the start.
{{ config(meta={'joins_as_written': true}) }}
{% set amounts = ['case_years', 'new_cases'] + case_year_amounts() %}

with everybody as (
    select * from {{ ref('int_life_table__population_rates') }}
    where is_first_copy
),

diseases as (
    select life_table_id, start_age, year, {{ sums(['death_rate', 'disability'] + amounts) }}
    from {{ ref('int_life_table__burdens') }}
    group by life_table_id, start_age, year
),

-- The population's death rate and utility already hold its diseases. A cohort differs from them by as much as its own
-- diseases differ from those that it would have at the population's incidence.
rates as (
    select
        own.life_table_id,
        own.start_age,
        own.year,
        greatest({{ with_trend('death_rate', 'everybody', 'own.year') }} + (own.death_rate - usual.death_rate), 0)
            as death_rate,
        everybody.utility - (own.disability - usual.disability) as utility,
        own.{{ amounts | join(', own.') }}
    from diseases as own
    inner join {{ ref('int_life_table__tables') }} as life_tables on own.life_table_id = life_tables.life_table_id
    inner join diseases as usual
        on life_tables.population_table_id = usual.life_table_id
            and own.start_age = usual.start_age and own.year = usual.year
    inner join everybody
        on life_tables.population_rates_key = everybody.population_rates_key
            and own.start_age + own.year = everybody.age
),

hazards as (
    select
        *,
        sum(death_rate) over (partition by life_table_id, start_age order by year rows unbounded preceding) as hazard
    from rates
),

survival as (
    select
        *,
        exp(death_rate - hazard) as alive_at_start,
        exp(-hazard) as alive_at_end
    from hazards
),

lives as (
    select
        *,
        (alive_at_start + alive_at_end) / 2 as person_years
    from survival
)

select
    life_table_id,
    start_age,
    year,
    alive_at_end as survivors,
    alive_at_start - alive_at_end as deaths,
    person_years,
    {% for name in amounts %}
        person_years * {{ name }} as {{ name }},
    {% endfor %}
    person_years * utility as qalys
from lives
