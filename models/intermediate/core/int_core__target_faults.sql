-- Targets that tie, apply to nobody, or take prevalence outside 0 to 1.
{{ config(tags=['exposures']) }}
{% set path = 'scenario_id, target_area, risk_factor, sex, age_group' %}

with scenarios as (
    {{ targeted_scenarios() }}
),

areas as (
    select distinct
        population_id,
        area
    from {{ ref('population') }}
),

outside as (
    select
        seed_line,
        concat(
            area, ', ', sex, ', ', age_group, ': from ', cast(current_prevalence as string),
            ' to ', cast(round(current_prevalence - to_fall, 6) as string)
        ) as example
    from {{ ref('int_core__target_segments') }}
    where current_prevalence <= 1 and current_prevalence - to_fall not between -1e-12 and 1 + 1e-12
        and seed_line is not null and scenario_id in (select scenario_id from scenarios)
),

ties as (
    select
        {{ path }},
        to_year as target_year,
        min(seed_line) as first_line,
        max(seed_line) as last_line
    from {{ ref('int_core__targets') }}
    group by {{ path }}, to_year
    having min(seed_line) != max(seed_line)
),

relative_risks as (
    {{ inherited_rows('relative_risks') }}
)

select {{ fault('targets', 'seed_line', 'value', message(
    'It takes prevalence outside 0 to 1 in {count(*)} group(s), such as {min(example)}. Choose a '
    'smaller change. The value is a fraction: two points lower is -0.02.'
)) }}
from outside
group by seed_line

union all

select {{ fault('targets', 'last_line', none, message(
    "It is as specific as line {first_line}, and both apply to {min(concat_ws(', ', area, sex, "
    "age_group))} in year {target_year}. Remove one, or add a more specific row for that group."
)) }}
from ties
inner join {{ ref('int_core__exposures') }} using ({{ path }})
group by first_line, last_line, target_year

{% for name, known in [('area', 'areas'), ('age_group', ref('stg_core__groups'))] %}
    union all

    select {{ fault('targets', 'targets.seed_line', name, message(
        '{targets.' ~ name ~ '} is not in the population {scenarios.population_id}. '
        ~ 'Mend the name, or leave it empty to mean all.'
    )) }}
    from {{ ref('targets') }} as targets
    inner join scenarios on targets.scenario_id = scenarios.scenario_id
    left join (
        select distinct
            population_id,
            {{ name }}
        from {{ known }}
    ) as known
        on scenarios.population_id = known.population_id and targets.{{ name }} = known.{{ name }}
    where targets.{{ name }} is not null and known.population_id is null
{% endfor %}

union all

select {{ fault('targets', 'targets.seed_line', 'area', message(
    '{scenario_id} is limited to other areas than {area}, so the target would do nothing. Remove it, or add the area '
    'to scenario_areas.csv.'
)) }}
from {{ ref('targets') }} as targets
inner join scenarios using (scenario_id)
inner join areas using (population_id, area)
left join {{ ref('scenario_areas') }} as chosen using (scenario_id, area)
where chosen.seed_line is null
    and scenario_id in (select limited.scenario_id from {{ ref('scenario_areas') }} as limited)

union all

select {{ fault('targets', 'targets.seed_line', 'risk_factor', message(
    'The parameter set {scenarios.parameter_set} has no relative risks for {targets.risk_factor}.'
    ' Add them to relative_risks.csv.'
)) }}
from {{ ref('targets') }} as targets
inner join scenarios on targets.scenario_id = scenarios.scenario_id
inner join {{ ref('risk_factors') }} as risk_factors on targets.risk_factor = risk_factors.risk_factor
left join (
    select distinct
        parameter_set,
        risk_factor
    from relative_risks
) as known
    on scenarios.parameter_set = known.parameter_set and targets.risk_factor = known.risk_factor
where known.risk_factor is null and scenarios.parameter_set in (select parameter_set from {{ ref('parameter_sets') }})
