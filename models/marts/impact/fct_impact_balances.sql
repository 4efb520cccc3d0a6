-- The running balance of discounted savings less spending, for each payer and for all together.
{{ config(tags=['returns']) }}

with cash_flows as (
    {{ rows_to_summarise('fct_impact_cash_flows') }}
),

years as (
    select
        scenario_id,
        risk_factor,
        coalesce(payer, 'all') as payer,
        year,
        sum(discounted_programme_cost) as discounted_programme_cost,
        sum(discounted_cost_saved) as discounted_cost_saved,
        max(discounted_qalys) as discounted_qalys,
        currency,
        price_year
    from cash_flows
    group by scenario_id, risk_factor, year, currency, price_year, rollup(payer)
)

select
    *,
    sum({{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }})
        over (partition by scenario_id, risk_factor, payer order by year) as balance,
    sum(discounted_programme_cost) over (partition by scenario_id, risk_factor, payer) > 0 as is_spender
from years
