-- The age groups, and the bands for other ages in which people who age are reported.
-- depends_on: {{ ref('int_core__checked_scenarios') }}
with age_groups as (
    select
        age_group,
        first_age,
        last_age
    from {{ ref('age_groups') }}
),

bands as (
    select * from age_groups

    union

    select
        bands.age_group,
        bands.first_age,
        bands.last_age
    from {{ ref('stg_core__age_bands') }} as bands
    inner join ({{ targeted_scenarios('true') }}) as scenarios on bands.population_id = scenarios.population_id
    where scenarios.follows_people and bands.age_group not in (select age_groups.age_group from age_groups)
)

select
    age_group,
    concat(age_group, ' years') as label,
    concat(age_group, ' år') as label_sv,
    first_age,
    last_age
from bands
