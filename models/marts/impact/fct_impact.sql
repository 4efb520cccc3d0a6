-- What the target prevalence prevents, for each group, disease and year: the method of the RHS report.
-- Population and incidence are held as they are today, and an avoided case counts for one year.
{{ config(materialized='factored_mart') }}

with areas as (
    select * from {{ ref('int_impact__areas') }}
),

falls as (
    select * from {{ ref('int_impact__falls') }}
    where scenario_id in (select scenario_id from areas)
),

cells as (
    select * from {{ ref('int_impact__cells') }}
),

{{ stored_factors('areas', 'falls', 'cells') }}

-- The reduction that acts in the year, on each disease of the risk factor in each area and group.
acting_falls as (
    select
        *,
        {{ prevalence_fall('fixed_fall', 'proportional_share', 'current_prevalence') }} as acting_fall
    from areas
    inner join falls using (scenario_id, target_area)
    inner join cells using (shared_id, area, risk_factor, sex, age_group, curve_key)
),

-- The report's own lag, risk_lag linear, ramps the relative risk instead of the reduction.
risks as (
    select
        *,
        {{ lagged_relative_risk('relative_risk', 'risk_lag', 'year') }} as acting_risk
    from acting_falls
),

-- The potential impact fraction: the share of today's cases that the reduction prevents.
fractions as (
    select
        *,
        {{ impact_fraction(
            'current_prevalence', 'acting_fall', 'acting_risk', 'wholly_attributable', 'former_excess_risk',
        ) }} as impact_fraction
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
