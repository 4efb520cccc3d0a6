-- Whether each programme is worth its cost, in the base case and in each sensitivity analysis.
with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
)

select
    scenario_id,
    analysis,
    increments.programme_cost,
    increments.disease_cost_saved,
    increments.incremental_cost,
    increments.qalys_gained,
    increments.life_years_gained,
    increments.life_years_lost_averted,
    increments.verdict,
    increments.icer,
    increments.threshold,
    increments.net_monetary_benefit,
    programmes.effect_years,
    scenarios.currency,
    scenarios.price_year,
    rates.cost_discount_rate,
    rates.health_discount_rate,
    increments.payer,
    increments.payer_cost_saved,
    increments.public_cost_saved,
    increments.payer_return_per_unit,
    increments.public_return_per_unit,
    increments.society_return_per_unit
from {{ ref('int_metabolic__increments') }} as increments
inner join scenarios using (scenario_id)
inner join {{ ref('int_metabolic__discount_rates') }} as rates using (scenario_id, analysis)
left join {{ ref('metabolic_programmes') }} as programmes using (scenario_id)
where increments.variation = 0
