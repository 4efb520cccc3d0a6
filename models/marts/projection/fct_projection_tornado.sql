-- How far each parameter alone moves each total over all reported years, and each programme's returns.
{{ config(tags=['uncertainty']) }}

with results as (
    select results.* from {{ ref('int_projection__variation_results') }} as results
    inner join {{ ref('stg_core__scenarios') }} as scenarios
        on results.scenario_id = scenarios.scenario_id and results.horizon_year = scenarios.last_year
),

ranked as (
    {{ tornado(
        'results', ref('int_life_table__variations'), ['scenario_id', 'risk_factor', 'perspective', 'basis', 'measure'],
    ) }}
)

select * from ranked
inner join {{ ref('int_life_table__money_units') }} using (scenario_id)
