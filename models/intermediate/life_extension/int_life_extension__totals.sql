-- The sums over the remaining periods, for each period in which prevention may start.
with sums as (
    select
        scenario_id,
        variation,
        start_period,
        start_age,
        {% for name in [
            'baseline_cost', 'baseline_life_years', 'morbidity_savings', 'life_extension_cost', 'life_years_gained',
            'life_table_years_gained', 'life_table_extension_cost',
        ] %}
            sum({{ name }}) as {{ name }},
        {% endfor %}
        programme_cost,
        currency,
        price_year
    from {{ ref('int_life_extension__periods') }}
    group by scenario_id, variation, start_period, start_age, programme_cost, currency, price_year
),

changes as (
    select
        *,
        life_extension_cost - morbidity_savings + programme_cost as net_cost,
        (life_extension_cost - morbidity_savings) / nullif(baseline_cost, 0) as relative_change,
        case when abs(life_years_gained) > 1e-12 then life_years_gained end as any_gain
    from sums
)

select
    scenario_id,
    variation,
    start_period,
    start_age,
    baseline_cost,
    baseline_life_years,
    morbidity_savings,
    life_extension_cost,
    programme_cost,
    net_cost,
    life_years_gained,
    life_table_years_gained,
    life_table_extension_cost,
    life_table_extension_cost - morbidity_savings + programme_cost as life_table_net_cost,
    net_cost / any_gain as icer,
    {{ savings_indicator('relative_change') }} as savings_indicator,
    relative_change * baseline_life_years / any_gain as elasticity,
    {{ cost_verdict('net_cost', 'baseline_cost') }} as verdict,
    currency,
    price_year
from changes
