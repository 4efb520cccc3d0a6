-- Costs and health under each sensitivity analysis, beside the base case.
with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
),

results as (
    select * from {{ ref('int_metabolic__case_values') }}
    where variation = 0
),

descriptions as (
    select
        analyses.scenario_id,
        analyses.analysis,
        parameter_sets.description
    from {{ ref('metabolic_analyses') }} as analyses
    inner join {{ ref('parameter_sets') }} as parameter_sets on analyses.overlay_set = parameter_sets.parameter_set
)

select
    scenario_id,
    results.analysis,
    descriptions.description,
    arm,
    unit,
    results.total_cost,
    results.qalys,
    results.life_years_lost,
    results.total_cost - base.total_cost as cost_change,
    results.qalys - base.qalys as qaly_change,
    scenarios.currency,
    scenarios.price_year,
    rates.cost_discount_rate,
    rates.health_discount_rate
from results
left join descriptions using (scenario_id, analysis)
inner join {{ ref('int_metabolic__discount_rates') }} as rates using (scenario_id, analysis)
inner join results as base using (scenario_id, arm, unit)
inner join scenarios using (scenario_id)
where base.analysis = 'base'
