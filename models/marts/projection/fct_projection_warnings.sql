-- Inputs that are valid, and may not do what was meant.
with scenarios as (
    {{ selected_scenarios('projection') }}
),

intervals as (
    {{ interval_warnings(ref('int_projection__intervals'), 'projection_uncertainty') }}
)

select * from {{ ref('int_core__cautions') }}
where scenario_id in (select scenario_id from scenarios)

union all

select * from intervals

union all

{{ idle_draws_warning(ref('int_projection__intervals'), 'projection') }}

union all

{{ linear_lag_warning('scenarios') }}

union all

{{ unused_row_warnings(ref('int_projection__unused_rows'), 'part_of') }}

{% for subject in ['disease', 'rate', 'scenario'] %}
    union all

    select * from {{ ref('int_projection__' ~ subject ~ '_cautions') }}
{% endfor %}
