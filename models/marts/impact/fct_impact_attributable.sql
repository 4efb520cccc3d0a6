-- Today's yearly burden of each risk factor: the effect of removing it, with no lag.
with scenarios as (
    {{ checked_scenarios('impact') }}
),

exposures as (
    select * from {{ ref('int_core__exposures') }}
    where scenario_id in (select scenario_id from scenarios)
),

cells as (
    {{ with_diseases('exposures') }}
),

-- The fall is the whole of today's prevalence.
fractions as (
    select
        *,
        {{ new_cases('persons', 'incidence_rate') }} as baseline_cases,
        {{ impact_fraction('current_prevalence', 'current_prevalence', 'relative_risk', 'wholly_attributable') }}
            as impact_fraction
    from cells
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
