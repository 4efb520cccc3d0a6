-- Scenarios that lack a setting or a target, have a plan's, or are limited to an area that their population lacks.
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
where not has_plans and scenario_id not in (
        select scenario_id from {{ ref('targets') }}
        where scenario_id is not null
    )

union all

select {{ fault('plans', 'min(plans.seed_line)', 'scenario_id', message(
    '{scenario_id} is a scenario of the {model} model, which takes targets and no plan. Give the plan a scenario of '
    'its own, with rhs plan.'
)) }}
from {{ ref('plans') }} as plans
inner join scenarios using (scenario_id)
where not scenarios.has_plans
group by scenario_id, model

union all

select {{ fault('scenarios', 'seed_line', 'yearly_budget', message(
    'Only a plan fills a yearly budget. Leave it empty, or make a plan with rhs plan.'
)) }}
from {{ ref('scenarios') }}
where yearly_budget is not null and scenario_id in (
        select targeted.scenario_id from scenarios as targeted
        where not targeted.has_plans
    )

union all

select {{ fault('scenario_areas', 'chosen.seed_line', 'area', message(
    '{area} is not an area of the population {population_id}. Mend the name, or remove the row.'
)) }}
from {{ ref('scenario_areas') }} as chosen
inner join scenarios using (scenario_id)
left join areas using (population_id, area)
where chosen.area is not null and scenarios.population_id is not null and areas.area is null
