-- Spending and savings year by year from each perspective, and the running balance of their present values.
with flows as (
    select
        scenario_id,
        risk_factor,
        perspective,
        basis,
        year,
        {{ calendar_year('year', 'scenarios.base_year') }} as calendar_year,
        programme_cost,
        disease_cost_saved,
        added_years_cost,
        discounted_programme_cost,
        discounted_disease_cost_saved,
        discounted_added_years_cost,
        discounted_cost_saved,
        discounted_qalys,
        units.currency,
        units.price_year
    from {{ ref('int_projection__flows') }}
    inner join {{ ref('int_life_table__money_units') }} as units using (scenario_id)
    inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
    where kind in ('scenario', 'risk_factor')
)

{{ with_balances('flows', 'perspective') }}
