-- The people who could take part in each programme, and in any of its alternatives: in each area, and in all together.
with planned as (
    select * from {{ ref('stg_life_table__programmes') }}
),

reached as (
    select
        scenario_id,
        own.programme,
        people.area,
        max(people.persons_exposed) as persons,
        bool_or(other.programme = own.programme) as is_own
    from planned as own
    inner join planned as other using (scenario_id, risk_factor)
    inner join {{ ref('int_programmes__exposed') }} as people using (scenario_id, risk_factor)
    where (own.programme = other.programme or own.alternatives = other.alternatives)
        and people.start_age between other.first_age and other.last_age
    group by scenario_id, own.programme, people.area, people.sex, people.start_age
)

select
    scenario_id,
    programme,
    area,
    sum(case when is_own then persons end) as persons_exposed,
    sum(persons) as alternatives_exposed
from reached
group by scenario_id, programme, rollup(area)
having bool_or(is_own)
