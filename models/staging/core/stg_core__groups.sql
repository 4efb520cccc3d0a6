-- The people of each selected scenario, summed into its age groups, which are those of its prevalence.
{{ config(tags=['exposures']) }}

with scenarios as (
    {{ targeted_scenarios('is_run') }}
),

population as (
    {{ scenario_people('scenarios') }}
),

targeted as (
    {{ scenario_risk_factors('scenarios') }}
),

surveyed as (
    select * from {{ ref('stg_core__age_bands') }}
    where has_prevalence
),

-- A group that has relative risks and no prevalence stands here too, and is a fault.
age_groups as (
    select
        scenarios.scenario_id,
        surveyed.age_group,
        surveyed.first_age,
        surveyed.last_age
    from scenarios
    inner join surveyed on scenarios.population_id = surveyed.population_id

    union

    select
        scenarios.scenario_id,
        known.age_group,
        known.first_age,
        known.last_age
    from scenarios
    inner join ({{ inherited_rows('relative_risks') }}) as risks on scenarios.parameter_set = risks.parameter_set
    inner join targeted
        on scenarios.scenario_id = targeted.scenario_id and risks.risk_factor = targeted.risk_factor
    inner join {{ ref('age_groups') }} as known on risks.age_group = known.age_group
    left join surveyed on scenarios.population_id = surveyed.population_id and {{ share_ages('surveyed', 'known') }}
    where surveyed.age_group is null
),

-- The part of each band that lies in each group. People who age reach groups that hold nobody today.
parts as (
    select
        scenarios.scenario_id,
        scenarios.population_id,
        scenarios.parameter_set,
        age_groups.age_group,
        ages.sex,
        ages.age_group as band,
        sum(case when ages.age between age_groups.first_age and age_groups.last_age then ages.share else 0 end) as part,
        bool_and(ages.age between age_groups.first_age and age_groups.last_age) as is_whole
    from scenarios
    inner join age_groups on scenarios.scenario_id = age_groups.scenario_id
    inner join {{ ref('stg_core__population_ages') }} as ages
        on scenarios.population_id = ages.population_id
            and (scenarios.follows_people or {{ share_ages('ages', 'age_groups') }})
    group by all
)

select
    parts.scenario_id,
    parts.population_id,
    parts.parameter_set,
    population.area,
    parts.sex,
    parts.age_group,
    sum(population.persons * case when parts.is_whole then 1 else parts.part end) as persons,
    max(case when not parts.is_whole and parts.part > 0 then parts.band end) as cut_band
from parts
inner join population
    on parts.scenario_id = population.scenario_id and parts.sex = population.sex and parts.band = population.age_group
group by all
