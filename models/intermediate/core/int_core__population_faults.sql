-- Gaps, overlaps and double counting in populations, and prevalence that is missing or misplaced.
{{ config(tags=['exposures']) }}

with scenarios as (
    {{ targeted_scenarios() }}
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

ages as (
    select * from {{ ref('stg_core__population_ages') }}
),

bands as (
    select distinct
        population_id,
        age_group,
        first_age,
        last_age
    from ages
),

age_groups as (
    select distinct
        population_groups.population_id,
        known.age_group,
        known.first_age,
        known.last_age
    from {{ ref('stg_core__groups') }} as population_groups
    inner join {{ ref('age_groups') }} as known on population_groups.age_group = known.age_group
),

rated_groups as (
    {% for seed_name in ['incidence', 'relative_risks'] %}
        select distinct
            parameter_set,
            '{{ seed_name }}' as rates,
            age_group
        from ({{ inherited_rows(seed_name) }}) as inherited
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

rated_ages as (
    select distinct
        scenarios.population_id,
        scenarios.parameter_set,
        scenarios.follows_people,
        rated_groups.rates,
        numbers.age,
        bands.age_group is not null as has_people,
        age_groups.age_group is not null as has_group
    from scenarios
    inner join rated_groups on scenarios.parameter_set = rated_groups.parameter_set
    inner join {{ ref('age_groups') }} as known on rated_groups.age_group = known.age_group
    inner join ({{ whole_numbers('age', 0, 120) }}) as numbers on numbers.age between known.first_age and known.last_age
    {% for name in ['bands', 'age_groups'] %}
        left join {{ name }}
            on scenarios.population_id = {{ name }}.population_id
                and numbers.age between {{ name }}.first_age and {{ name }}.last_age
    {% endfor %}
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
inner join bands using (population_id)
cross join ({{ constant_table(['sex'], ['male', 'female']) }}) as sexes
left join population using (population_id, area, sex, age_group)
where population.seed_line is null and area is not null

union all

select {{ fault('population', 'min(seed_line)', 'age_group', message(
    '{age_group} is no band of ages from 0 to 120. Write the younger age first, as in 50-59.'
)) }}
from population
left join bands using (population_id, age_group)
where bands.first_age is null or bands.last_age > 120
group by population_id, age_group

union all

select {{ fault('population', none, 'age_group', message(
    '{population_id} has no age group for ages {min(age)} to {max(age)}, which '
    '{parameter_set} covers. Add the rows, with 0 persons if those ages are to be left out.'
)) }}
from rated_ages
where rates = 'incidence' and not follows_people and not has_people
group by population_id, parameter_set

union all

select {{ fault('prevalence', none, 'age_group', message(
    '{population_id} has no prevalence for ages {min(age)} to {max(age)}, for which {parameter_set} has relative '
    'risks. Add rows for an age group that holds them.'
)) }}
from rated_ages
where rates = 'relative_risks' and (follows_people or has_people) and not has_group
    and population_id in (select population_id from age_groups)
group by population_id, parameter_set

{% for seed_name, name in [('population', 'bands'), ('prevalence', 'age_groups')] %}
    union all

    select {{ fault(seed_name, none, 'age_group', message(
        '{younger.population_id} uses both {younger.age_group} and {older.age_group}, which '
        'overlap and would count people twice.'
    )) }}
    from {{ name }} as younger
    inner join {{ name }} as older
        on younger.population_id = older.population_id and younger.age_group < older.age_group
            and {{ share_ages('younger', 'older') }}
{% endfor %}

union all

select {{ fault('age_structure', none, 'persons', message(
    'It has no people for {sex}, {min(age)}, so the band {age_group} of {population_id} cannot be spread over '
    'its ages. Add a row for every age.'
)) }}
from ages
where share is null and sex in ('male', 'female') and population_id in (
        select population_id from ({{ spreading_scenarios() }}) as spreading
    )
group by population_id, sex, age_group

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

{{ limit_faults('prevalence', 'prevalence', 'prevalence') }}

union all

select {{ fault('prevalence', none, 'prevalence', message(
    '{scenarios.population_id} has no prevalence of {risk_factor} for {sex}, {age_group} in '
    '{count(distinct area)} area(s), such as {min(area)}. Add a row; an empty area means all.'
)) }}
from {{ ref('int_core__exposures') }} as exposures
inner join {{ ref('stg_core__scenarios') }} as scenarios on exposures.scenario_id = scenarios.scenario_id
where prevalence_line is null
    and risk_factor in (select risk_factor from {{ ref('risk_factors') }})
    and sex in ('male', 'female') and age_group in (select age_group from age_groups)
group by scenarios.population_id, risk_factor, sex, age_group
