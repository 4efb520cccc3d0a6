-- The cohorts that each life table follows: every age that the people of its scenarios and sex have,
-- or only a programme's ages, or only the sampled ones that stand for those.
with users as (
    select distinct
        arms.life_table_id,
        runs.staged_id as scenario_id,
        arms.sex,
        runs.is_sampled,
        coalesce(participants.first_age, 0) as first_age,
        coalesce(participants.last_age, {{ oldest_age() }}) as last_age
    from {{ ref('int_life_table__arms') }} as arms
    inner join {{ ref('int_life_table__runs') }} as runs using (run_id)
    left join {{ ref('int_life_table__participants') }} as participants using (participant_id)
),

ages as (
    select distinct
        scenario_id,
        sex,
        start_age,
        sampled_age
    from {{ ref('stg_life_table__cohorts') }}
),

followed as (
    select distinct
        users.life_table_id,
        case when users.is_sampled then ages.sampled_age else ages.start_age end as start_age
    from users
    inner join ages using (scenario_id, sex)
    where ages.start_age between users.first_age and users.last_age
)

select
    life_table_id,
    life_tables.disease_rates_key,
    life_tables.event_rates_key,
    followed.start_age,
    least(life_tables.last_year, {{ oldest_age() }} - followed.start_age) as last_year
from followed
inner join {{ ref('int_life_table__tables') }} as life_tables using (life_table_id)
