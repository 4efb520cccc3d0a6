-- How each band of a population is spread over single ages: as age_structure.csv is. That table's last row
-- holds all older people, so a band above it stands at its own first age.
{{ config(tags=['exposures']) }}

with scenarios as (
    {{ targeted_scenarios() }}
),

counted as (
    select distinct
        population_id,
        sex,
        age_group
    from {{ ref('population') }}
    where population_id in (select population_id from scenarios)
),

bands as (
    {{ with_band_ages('counted') }}
),

structure as (
    select * from {{ ref('age_structure') }}
),

oldest as (
    select
        sex,
        max(age) as oldest_age
    from structure
    group by sex
),

weights as (
    select
        bands.*,
        ages.age,
        case
            when bands.first_age = bands.last_age then 1
            when ages.age = bands.first_age and ages.age > oldest.oldest_age then 1
            when ages.age > oldest.oldest_age then 0
            else structure.persons
        end as weight
    from bands
    inner join ({{ whole_numbers('age', 0, 120) }}) as ages on ages.age between bands.first_age and bands.last_age
    left join oldest on bands.sex = oldest.sex
    left join structure on bands.sex = structure.sex and ages.age = structure.age
)

select
    population_id,
    sex,
    age_group,
    first_age,
    last_age,
    age,
    weight / nullif(sum(weight) over (partition by population_id, sex, age_group), 0) as share
from weights
