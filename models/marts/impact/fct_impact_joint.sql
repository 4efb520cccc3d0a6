-- What the risk factors prevent together, on the assumption that they are independent. On request only.
{{ config(materialized='factored_mart', tags=['joint']) }}
{% set keys = 'scenario_id, area, disease, sex, age_group, year' %}

with scenarios as (
    select * from ({{ checked_scenarios('impact') }}) as checked
    where combine_risk_factors
),

fractions as (
    select
        {{ keys }},
        max(baseline_cases) as baseline_cases,
        {{ joint_fraction('impact_fraction') }} as impact_fraction
    from {{ ref('fct_impact') }}
    where scenario_id in (select scenario_id from scenarios)
    group by {{ keys }}
),

case_values as (
    select distinct
        scenario_id,
        disease,
        sex,
        age_group,
        {{ case_values() | join(', ') }},
        currency,
        price_year
    from {{ ref('int_impact__diseases') }}
    where scenario_id in (select scenario_id from scenarios)
),

{{ stored_factors('fractions', 'case_values') }}

cells as (
    select * from fractions
    inner join case_values using (scenario_id, disease, sex, age_group)
)

select
    {{ keys }},
    baseline_cases,
    impact_fraction,
    {{ case_effects() }},
    'The risk factors are independent, and their relative risks multiply.' as assumption,
    currency,
    price_year
from cells
