-- The cohorts that each life table follows: every age that the people of its scenarios and sex have,
-- or only the sampled ones.
with users as (
    select distinct
        arms.life_table_id,
        runs.staged_id as scenario_id,
        arms.sex,
        runs.is_sampled
    from {{ ref('int_life_table__arms') }} as arms
    inner join {{ ref('int_life_table__runs') }} as runs using (run_id)
),

ages as (
    select distinct
        scenario_id,
        sex,
        start_age,
        sampled_age
    from {{ ref('stg_life_table__cohorts') }}
)

select distinct
    life_table_id,
    life_tables.disease_rates_key,
    life_tables.event_rates_key,
    ages.start_age,
    least(life_tables.last_year, {{ oldest_age() }} - ages.start_age) as last_year
from users
inner join ages using (scenario_id, sex)
inner join {{ ref('int_life_table__tables') }} as life_tables using (life_table_id)
where not users.is_sampled or ages.start_age = ages.sampled_age
