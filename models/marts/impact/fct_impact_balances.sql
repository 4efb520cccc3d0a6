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

{{ with_balances('years', 'payer') }}
