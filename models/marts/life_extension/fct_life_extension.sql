-- Whether the costs of a longer life cancel the savings.
with scenarios as (
    {{ checked_scenarios('life_extension') }}
)

select
    scenario_id,
    totals.start_age,
    totals.baseline_cost,
    totals.baseline_life_years,
    totals.morbidity_savings,
    totals.life_extension_cost,
    totals.programme_cost,
    totals.net_cost,
    totals.life_years_gained,
    totals.icer,
    totals.savings_indicator,
    totals.elasticity,
    totals.verdict,
    thresholds.threshold_shape,
    totals.currency,
    totals.price_year,
    totals.life_table_years_gained,
    totals.life_table_extension_cost,
    totals.life_table_net_cost,
    {{ icer('totals.life_table_net_cost', 'totals.life_table_years_gained') }} as life_table_icer
from {{ ref('int_life_extension__totals') }} as totals
left join {{ ref('int_life_extension__thresholds') }} as thresholds using (scenario_id)
where totals.start_period = 1 and totals.variation = 0 and scenario_id in (select scenario_id from scenarios)
