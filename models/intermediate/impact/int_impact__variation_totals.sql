-- Each variation's effects, summed by year, by disease and by area. The joint effect is worked out in each.
-- DuckDB underrates the number of variations. Left to order the joins, it may hold all their rows in memory.
{{ config(tags=['uncertainty'], meta={'joins_as_written': true}) }}
{% set keys = 'scenario_id, variation, year, disease, area' %}

-- These rows are held in memory, so they leave out diseases with one risk factor, whose effect is the joint one.
with joint_fractions as (
    select
        {{ keys }},
        {% for name in ['baseline_cases'] + case_values() %}
            max({{ name }}) as {{ name }},
        {% endfor %}
        {{ joint_fraction('impact_fraction') }} as impact_fraction
    from {{ ref('int_impact__varied_effects') }}
    where is_combined and is_shared
    group by {{ keys }}, incidence_key
),

effects as (
    select
        {{ keys }},
        risk_factor,
        {{ impact_measures() | join(', ') }}
    from {{ ref('int_impact__varied_effects') }}
    union all
    select
        {{ keys }},
        'joint' as risk_factor,
        {{ impact_measures() | join(', ') }}
    from {{ ref('int_impact__varied_effects') }}
    where is_combined and not is_shared
    union all
    select
        {{ keys }},
        'joint' as risk_factor,
        {{ case_effects() }}
    from joint_fractions
)

-- Each row counts once in each of the three breakdowns.
select
    scenario_id,
    variation,
    risk_factor,
    case when breakdown = 1 then year end as year,
    case when breakdown = 2 then disease end as disease,
    case when breakdown = 3 then area end as area,
    {{ sum_impact_measures() }}
from effects
cross join ({{ whole_numbers('breakdown', 1, 3) }}) as breakdowns
group by all
