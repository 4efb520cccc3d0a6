-- Scenarios that lack a setting or a target, or are limited to an area that their population lacks.
{{ config(tags=['exposures']) }}

with scenarios as (
    {{ targeted_scenarios() }}
),

areas as (
    select distinct
        population_id,
        area
    from {{ ref('population') }}
)

{{ missing_parameter_sets('scenarios') }}

union all

{% for name in ['population_id', 'first_year', 'last_year'] %}
    select {{ fault('scenarios', 'seed_line', name, message('The {model} model needs a value here.')) }}
    from scenarios
    where {{ name }} is null
    union all
{% endfor %}

select {{ fault('scenarios', 'seed_line', 'last_year', message(
    '{last_year} is before the first year, {first_year}.'
)) }}
from scenarios
where last_year < first_year

union all

select {{ fault('scenarios', 'seed_line', 'last_year', message(
    '{last_year} must be at most {longest_horizon} for the {model} model. Years count from the base year.'
)) }}
from scenarios
where last_year > longest_horizon

union all

select {{ fault('scenarios', 'seed_line', 'scenario_id', message(
    '{scenario_id} has no row in targets.csv. Add one.'
)) }}
from scenarios
where scenario_id not in (
        select scenario_id from {{ ref('targets') }}
        where scenario_id is not null
    )

union all

select {{ fault('scenario_areas', 'chosen.seed_line', 'area', message(
    '{area} is not an area of the population {population_id}. Mend the name, or remove the row.'
)) }}
from {{ ref('scenario_areas') }} as chosen
inner join scenarios using (scenario_id)
left join areas using (population_id, area)
where chosen.area is not null and scenarios.population_id is not null and areas.area is null
