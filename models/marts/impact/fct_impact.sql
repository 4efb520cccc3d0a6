-- What the target prevalence prevents, for each group, disease and year: the method of the RHS report.
-- Population and incidence are held as they are today, and an avoided case counts for one year.
{% set group = 'area, sex, age_group, persons, current_prevalence' %}

with scenarios as (
    {{ checked_scenarios('impact') }}
),

target_years as (
    select * from {{ ref('int_impact__target_years') }}
    where scenario_id in (select scenario_id from scenarios)
),

lag_weights as (
    select * from {{ ref('int_impact__lag_weights') }}
),

-- The fall in prevalence: straight lines from none in year 0 through each target, and flat after the last.
falls as (
    select
        scenario_id,
        risk_factor,
        {{ group }},
        fall_year,
        {{ interpolate('fall_year', 'from_year', 'from_fall', 'to_year', 'to_fall') }} as prevalence_fall
    from target_years
),

-- The lag. With curves, a year feels a part of each earlier year's fall. Without, it feels its own in full.
acting_falls as (
    select
        scenario_id,
        risk_factor,
        {{ group }},
        lag_weights.curve_key,
        lag_weights.year,
        {{ lagged_fall('falls.prevalence_fall', 'lag_weights.added_share') }} as acting_fall
    from falls
    inner join lag_weights using (scenario_id, risk_factor, fall_year)
    group by all

    union all

    select
        scenario_id,
        risk_factor,
        {{ group }},
        0 as curve_key,
        fall_year as year,
        prevalence_fall as acting_fall
    from falls
    where scenario_id not in (select scenario_id from lag_weights)
),

-- Each disease of the risk factor, with its relative risk, incidence, costs and health weights.
diseases as (
    {{ with_diseases('acting_falls', by_curve=true) }}
),

-- The report's own lag, risk_lag linear, ramps the relative risk instead of the fall.
risks as (
    select
        *,
        {{ lagged_relative_risk('relative_risk', 'risk_lag', 'year') }} as acting_risk
    from diseases
),

-- The impact fraction: the share of today's cases that the fall prevents.
fractions as (
    select
        *,
        {{ impact_fraction('current_prevalence', 'acting_fall', 'acting_risk', 'wholly_attributable') }}
            as impact_fraction
    from risks
),

cases as (
    select
        *,
        {{ new_cases('persons', 'incidence_rate') }} as baseline_cases,
        {{ cases_avoided(new_cases('persons', 'incidence_rate'), 'impact_fraction') }} as cases_avoided
    from fractions
),

costs as (
    select
        *,
        {{ cost_saved('cases_avoided', 'medical_cost') }} as medical_cost_saved,
        {{ cost_saved('cases_avoided', 'municipal_cost') }} as municipal_cost_saved,
        {{ sickness_insurance_saved('cases_avoided') }} as sickness_insurance_saved,
        {{ cost_saved('cases_avoided', cost_of_a_case()) }} as total_cost_saved
    from cases
),

qalys as (
    select
        *,
        {{ qalys_gained('cases_avoided', 'qaly_weight') }} as qalys_gained,
        {{ dalys_averted('cases_avoided', 'daly_weight') }} as dalys_averted
    from costs
)

select
    scenario_id,
    area,
    risk_factor,
    disease,
    sex,
    age_group,
    year,
    baseline_cases,
    impact_fraction,
    cases_avoided,
    medical_cost_saved,
    municipal_cost_saved,
    sickness_insurance_saved,
    total_cost_saved,
    qalys_gained,
    dalys_averted,
    currency,
    price_year
from qalys
