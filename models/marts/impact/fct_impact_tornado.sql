-- How far each parameter alone moves each risk factor's total over all reported years, and each programme's returns.
{{ config(tags=['uncertainty']) }}

with totals as (
    select scenario_id, variation, risk_factor, {{ sum_impact_measures() }}
    from {{ ref('int_impact__variation_totals') }}
    where year is not null and variation <= 0
    group by scenario_id, variation, risk_factor
),

results as (
    select
        *,
        cast(null as string) as payer
    from ({{ measure_rows('totals', ['scenario_id', 'risk_factor', 'variation'], impact_measures()) }}) as effects

    union all

    select
        scenario_id,
        risk_factor,
        variation,
        measure,
        result,
        payer
    from {{ ref('int_impact__variation_returns') }}
),

ranked as (
    {{ tornado('results', ref('int_impact__variations'), ['scenario_id', 'risk_factor', 'payer', 'measure']) }}
)

select
    ranked.*,
    units.currency,
    units.price_year
from ranked
inner join {{ ref('int_impact__money_units') }} as units on ranked.scenario_id = units.scenario_id
