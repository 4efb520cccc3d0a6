-- The present values of each effect from each perspective, and whether its programme pays.
with scenarios as (
    {{ checked_scenarios('projection') }}
),

flows as (
    select
        *,
        discounted_programme_cost as spent,
        bool_or(is_spender) over (partition by scenario_id, risk_factor) as has_programme
    from {{ ref('fct_projection_cash_flows') }}
    where scenario_id in (select scenario_id from scenarios)
),

totals as (
    select
        scenario_id,
        risk_factor,
        perspective,
        basis,
        case when has_programme then sum(spent) end as discounted_programme_cost,
        {{ sums([
            'discounted_disease_cost_saved', 'discounted_added_years_cost', 'discounted_cost_saved', 'discounted_qalys',
        ]) }},
        {{ break_even_year('balance', 'spent', 'year') }} as break_even_year,
        currency,
        price_year
    from flows
    group by scenario_id, risk_factor, perspective, basis, currency, price_year, has_programme
),

net_values as (
    select
        *,
        {{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }} as net_present_value
    from totals
)

select
    net_values.*,
    {{ return_per_unit('discounted_cost_saved', 'discounted_programme_cost') }} as return_per_unit,
    {{ icer('(-net_present_value)', 'discounted_qalys') }} as icer,
    case
        when discounted_cost_saved is not null then {{ dominance('(-net_present_value)', 'discounted_qalys') }}
    end as verdict,
    coalesce(scenarios.cost_discount_rate, 0) as cost_discount_rate,
    coalesce(scenarios.health_discount_rate, 0) as health_discount_rate
from net_values
inner join scenarios on net_values.scenario_id = scenarios.scenario_id
