-- What each period adds to the totals.
with scenarios as (
    {{ checked_scenarios('life_extension') }}
),

periods as (
    select
        *,
        {{ net_cost('life_extension_cost', 'morbidity_savings') }} as net_cost,
        {{ relative_cost_change('relative_morbidity_cost', 'cost_gain') }} as relative_change
    from {{ ref('int_life_extension__periods') }}
    where start_period = 1 and variation = 0 and scenario_id in (select scenario_id from scenarios)
)

select
    scenario_id,
    period,
    age,
    survival,
    survival_gain,
    baseline_cost,
    morbidity_savings,
    life_extension_cost,
    net_cost,
    life_years_gained,
    net_cost / nullif(life_years_gained, 0) as icer,
    {{ savings_indicator('relative_change') }} as savings_indicator,
    relative_change / nullif(survival_gain, 0) as elasticity,
    {{ cost_verdict('net_cost', 'baseline_cost') }} as verdict,
    1 / nullif(1 + cost_gain, 0) as break_even_relative_cost,
    {{ threshold_shape('cost_hazard_ratio', 'relative_morbidity_cost') }} as threshold_shape,
    currency,
    price_year
from periods
