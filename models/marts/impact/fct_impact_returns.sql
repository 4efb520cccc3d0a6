-- Whether the programme pays, for each payer and for all together.
-- It breaks even in the year from which its discounted balance stays at zero or above.
{{ config(tags=['returns']) }}

with scenarios as (
    {{ checked_scenarios('impact') }}
),

balances as (
    select
        *,
        discounted_programme_cost as spent,
        discounted_cost_saved as saved,
        bool_or(is_spender) over (partition by scenario_id, risk_factor) as has_programme
    from {{ ref('fct_impact_balances') }}
    where scenario_id in (select scenario_id from scenarios)
),

totals as (
    select
        scenario_id,
        risk_factor,
        payer,
        currency,
        price_year,
        case when has_programme then sum(spent) end as discounted_programme_cost,
        sum(saved) as discounted_cost_saved,
        case when has_programme then {{ net_present_value('sum(saved)', 'sum(spent)') }} end as net_present_value,
        sum(discounted_qalys) as discounted_qalys,
        {{ break_even_year('balance', 'spent', 'year') }} as break_even_year
    from balances
    group by scenario_id, risk_factor, payer, currency, price_year, has_programme
)

select
    scenario_id,
    risk_factor,
    payer,
    discounted_programme_cost,
    discounted_cost_saved,
    net_present_value,
    {{ return_per_unit('discounted_cost_saved', 'discounted_programme_cost') }} as return_per_unit,
    break_even_year,
    discounted_qalys,
    {{ icer('(-net_present_value)', 'discounted_qalys') }} as icer,
    {{ dominance('(-net_present_value)', 'discounted_qalys') }} as verdict,
    totals.currency,
    totals.price_year,
    coalesce(scenarios.cost_discount_rate, 0) as cost_discount_rate,
    coalesce(scenarios.health_discount_rate, 0) as health_discount_rate
from totals
inner join scenarios using (scenario_id)
