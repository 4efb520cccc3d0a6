-- Bands that cover all ages of each population: the groups of its prevalence, and bands for the ages around them.
with counted as (
    select distinct
        population_id,
        age_group
    from {{ ref('population') }}
),

populations as (
    select distinct population_id from counted
),

surveyed as (
    select distinct
        population_id,
        age_group
    from {{ ref('prevalence') }}
),

candidates as (
    select
        population_id,
        age_group,
        age_groups.first_age,
        age_groups.last_age,
        case when surveyed.age_group is null then 0 when counted.age_group is null then 1 else 2 end as standing
    from populations
    cross join {{ ref('age_groups') }} as age_groups
    left join surveyed using (population_id, age_group)
    left join counted using (population_id, age_group)
),

-- Of groups that overlap, one with prevalence wins, and most of all one that the people are counted in.
-- Two that tie with prevalence are both kept, and are a fault.
winners as (
    select * from candidates
    where not exists (
            select 1 from candidates as rivals
            where rivals.population_id = candidates.population_id and rivals.age_group != candidates.age_group
                and {{ share_ages('rivals', 'candidates') }}
                and (rivals.standing > candidates.standing or candidates.standing = 0)
        )
),

other_ages as (
    select
        populations.population_id,
        ages.age,
        ages.age - row_number() over (partition by populations.population_id order by ages.age) as gap
    from populations
    cross join ({{ whole_numbers('age', 0, 120) }}) as ages
    left join winners
        on populations.population_id = winners.population_id and ages.age between winners.first_age and winners.last_age
    where winners.age_group is null
)

select
    population_id,
    age_group,
    first_age,
    last_age,
    standing > 0 as has_prevalence
from winners

union all

select
    population_id,
    concat(cast(min(age) as string), case
        when max(age) = 120 then '+'
        when max(age) = min(age) then ''
        else concat('-', cast(max(age) as string))
    end) as age_group,
    min(age) as first_age,
    max(age) as last_age,
    false as has_prevalence
from other_ages
group by population_id, gap
