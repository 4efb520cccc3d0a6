-- Today's yearly burden of each risk factor: the effect of removing it, with no lag.
{{ config(materialized='factored_mart') }}

with scenarios as (
    select distinct
        scenario_id,
        shared_id
    from {{ ref('int_impact__areas') }}
),

cells as (
    select * from {{ ref('int_impact__cells') }}
),

{{ stored_factors('scenarios', 'cells') }}

-- The reduction is the whole of today's prevalence.
fractions as (
    select
        *,
        {{ new_cases('persons', 'incidence_rate') }} as baseline_cases,
        {{ impact_fraction(
            'current_prevalence', 'current_prevalence', 'relative_risk', 'wholly_attributable', 'former_excess_risk',
        ) }} as impact_fraction
    from scenarios
    inner join cells using (shared_id)
),

effects as (
    select *, {{ case_effects() }}
    from fractions
)

select
    scenario_id,
    area,
    risk_factor,
    disease,
    sex,
    age_group,
    baseline_cases,
    impact_fraction as attributable_fraction,
    cases_avoided as attributable_cases,
    medical_cost_saved as attributable_medical_cost,
    municipal_cost_saved as attributable_municipal_cost,
    sickness_insurance_saved as attributable_sickness_insurance,
    total_cost_saved as attributable_total_cost,
    qalys_gained as attributable_qalys_lost,
    dalys_averted as attributable_dalys,
    currency,
    price_year
from effects
