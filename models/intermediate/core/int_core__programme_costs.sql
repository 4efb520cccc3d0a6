-- What each programme costs, in the results' prices. One with no risk factor belongs to the scenario's
-- only target, or else to their joint effect.
{{ config(tags=['spending']) }}

with scenarios as (
    {{ targeted_scenarios() }}
),

targeted as (
    select
        scenario_id,
        case when count(distinct risk_factor) = 1 then min(risk_factor) else 'joint' end as whole
    from {{ ref('targets') }}
    group by scenario_id
),

costs as (
    select
        scenario_id,
        coalesce(costs.risk_factor, targeted.whole) as risk_factor,
        costs.payer,
        costs.first_year,
        costs.last_year,
        costs.annual_cost,
        costs.currency,
        costs.price_year,
        costs.seed_line
    from {{ ref('programme_costs') }} as costs
    inner join targeted using (scenario_id)
    where scenario_id in (select scenario_id from scenarios)
)

{{ with_price_factor('costs') }}
