-- Gaps, overlaps and double counting in populations, and prevalence that is missing or misplaced.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

population as (
    select * from {{ ref('population') }}
    where population_id in (select population_id from scenarios)
),

areas as (
    select
        population_id,
        area,
        min(seed_line) as first_line,
        count(*) over (partition by population_id) as area_count
    from population
    group by population_id, area
),

age_groups as (
    select distinct
        population.population_id,
        known.*
    from population
    inner join {{ ref('age_groups') }} as known on population.age_group = known.age_group
),

rated_groups as (
    select distinct
        parameter_set,
        age_group
    from ({{ inherited_rows('incidence') }}) as rates
),

modelled_ages as (
    select distinct
        scenarios.population_id,
        scenarios.parameter_set,
        ages.age
    from scenarios
    inner join rated_groups on scenarios.parameter_set = rated_groups.parameter_set
    inner join {{ ref('age_groups') }} as known on rated_groups.age_group = known.age_group
    inner join ({{ whole_numbers('age', 0, 120) }}) as ages on ages.age between known.first_age and known.last_age
    where scenarios.population_id in (select population_id from areas)
),

prevalence as (
    select * from {{ ref('prevalence') }}
    where population_id in (select population_id from areas)
)

select {{ fault('population', 'areas.first_line', 'area', message(
    '{area} in {population_id} has no row for {sex}, {age_group}. Add it, with 0 persons if '
    'the group is to be left out.'
)) }}
from areas
inner join age_groups using (population_id)
cross join ({{ constant_table(['sex'], ['male', 'female']) }}) as sexes
left join population using (population_id, area, sex, age_group)
where population.seed_line is null and area is not null

union all

select {{ fault('population', none, 'age_group', message(
    '{modelled_ages.population_id} has no age group for ages {min(age)} to {max(age)}, which '
    '{parameter_set} covers. Add the rows, with 0 persons if those ages are to be left out.'
)) }}
from modelled_ages
left join age_groups
    on modelled_ages.population_id = age_groups.population_id and age between first_age and last_age
where age_groups.age_group is null
group by modelled_ages.population_id, parameter_set

union all

select {{ fault('population', none, 'age_group', message(
    '{younger.population_id} uses both {younger.age_group} and {older.age_group}, which '
    'overlap and would count people twice.'
)) }}
from age_groups as younger
inner join age_groups as older
    on younger.population_id = older.population_id and younger.age_group < older.age_group
        and younger.first_age <= older.last_age and younger.last_age >= older.first_age

union all

select {{ fault('age_groups', 'seed_line', 'last_age', message('{last_age} is below the first age, {first_age}.')) }}
from {{ ref('age_groups') }}
where last_age < first_age

union all

select {{ fault('population', 'first_line', 'area', message(
    '{area} is a total beside other areas of {population_id}, and would count people twice. '
    'Remove its rows.'
)) }}
from areas
where area_count > 1 and lower(area) in ('riket', '00 riket', 'hela riket', 'total', 'totalt', 'summa', 'all', 'alla')

union all

select {{ fault('prevalence', 'prevalence.seed_line', 'area', message(
    '{area} is not an area of the population {population_id}. Mend the name, or leave it '
    'empty to mean all.'
)) }}
from prevalence
left join areas using (population_id, area)
where area is not null and areas.first_line is null

union all

select {{ fault('prevalence', 'seed_line', 'prevalence', message(
    '{prevalence} must lie between its lower and upper limits. Give both limits, or neither.'
)) }}
from prevalence
where prevalence < lower_limit or prevalence > upper_limit or (lower_limit is null) != (upper_limit is null)

union all

select {{ fault('prevalence', none, 'prevalence', message(
    '{scenarios.population_id} has no prevalence of {risk_factor} for {sex}, {age_group} in '
    '{count(distinct area)} area(s), such as {min(area)}. Add a row; an empty area means all.'
)) }}
from {{ ref('int_impact__exposures') }} as exposures
inner join {{ ref('stg_core__scenarios') }} as scenarios on exposures.scenario_id = scenarios.scenario_id
where prevalence_line is null
    and risk_factor in (select risk_factor from {{ ref('risk_factors') }})
    and sex in ('male', 'female') and age_group in (select age_group from age_groups)
group by scenarios.population_id, risk_factor, sex, age_group
