-- What the risk factors prevent together, on the assumption that they are independent. On request only.
{{ config(tags=['joint']) }}

with scenarios as (
    {{ checked_scenarios('impact') }}
),

fractions as (
    select
        scenario_id,
        area,
        disease,
        sex,
        age_group,
        year,
        max(baseline_cases) as baseline_cases,
        {{ joint_fraction('impact_fraction') }} as impact_fraction
    from {{ ref('fct_impact') }}
    where scenario_id in (
            select scenario_id from scenarios
            where combine_risk_factors
        )
    group by scenario_id, area, disease, sex, age_group, year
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
)

select
    scenario_id,
    area,
    disease,
    sex,
    age_group,
    year,
    baseline_cases,
    impact_fraction,
    {{ case_effects('(baseline_cases * impact_fraction)') }},
    'The risk factors are independent, and their relative risks multiply.' as assumption,
    currency,
    price_year
from fractions
inner join case_values using (scenario_id, disease, sex, age_group)
