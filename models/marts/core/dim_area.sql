-- The areas of each scenario, with the people that the model covers: those of its age groups, or all if they age.
{{ config(tags=['exposures']) }}

with scenarios as (
    select * from ({{ targeted_scenarios() }}) as targeted
    where scenario_id in (select scenario_id from {{ ref('int_core__checked_scenarios') }})
),

population as (
    {{ scenario_people('scenarios') }}
),

people as (
    select
        scenario_id,
        area,
        persons
    from {{ ref('stg_core__groups') }}
    inner join scenarios using (scenario_id)
    where not scenarios.follows_people

    union all

    select
        scenario_id,
        area,
        persons
    from population
    inner join scenarios using (scenario_id)
    where scenarios.follows_people
)

select
    people.scenario_id,
    people.area,
    max(counties.county_code) as county_code,
    sum(people.persons) as persons
from people
left join {{ ref('counties') }} as counties on people.area = counties.area
group by people.scenario_id, people.area
