-- Inputs that are valid, and may not do what was meant.
with scenarios as (
    {{ selected_scenarios('projection') }}
),

intervals as (
    {{ interval_warnings(ref('int_life_table__intervals'), 'projection_uncertainty') }}
)

select * from {{ ref('int_life_table__cautions') }}
where scenario_id in (select scenario_id from scenarios)

union all

select * from intervals

union all

{{ idle_draws_warning(ref('int_life_table__intervals'), 'projection') }}

union all

{{ linear_lag_warning('scenarios') }}
