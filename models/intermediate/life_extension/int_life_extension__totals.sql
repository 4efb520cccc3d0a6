-- The sums over the remaining periods, for each period in which prevention may start. After Gandjour (2021).
with sums as (
    select
        scenario_id,
        variation,
        start_period,
        start_age,
        currency,
        price_year,
        programme_cost,
        sum(baseline_cost) as baseline_cost,
        sum(baseline_life_years) as baseline_life_years,
        sum(morbidity_savings) as morbidity_savings,
        sum(life_extension_cost) as life_extension_cost,
        sum(life_years_gained) as life_years_gained,
        sum(life_table_years_gained) as life_table_years_gained,
        sum(life_table_extension_cost) as life_table_extension_cost
    from {{ ref('int_life_extension__periods') }}
    group by all
),

net_costs as (
    select
        *,
        {{ net_cost('life_extension_cost', 'morbidity_savings', 'programme_cost') }} as net_cost,
        {{ net_cost('life_table_extension_cost', 'morbidity_savings', 'programme_cost') }} as life_table_net_cost,
        (life_extension_cost - morbidity_savings) / nullif(baseline_cost, 0) as relative_change,
        case when abs(life_years_gained) > 1e-12 then life_years_gained end as any_gain
    from sums
)

select
    *,
    -- Equations 13 to 16
    net_cost / any_gain as icer,
    -- Equation 17: the relative change in cost over that in life
    relative_change * baseline_life_years / any_gain as elasticity,
    {{ savings_indicator('relative_change') }} as savings_indicator,
    {{ cost_verdict('net_cost', 'baseline_cost') }} as verdict
from net_costs
