-- Each run's headline results in each reported year. With one risk factor, the joint effect is also its own.
{{ config(materialized='view') }}

with target_sets as (
    select * from {{ ref('int_life_table__target_sets') }}
),

names as (
    {% for name in ['risk_factor', 'only_risk_factor'] %}
        select
            scenario_id,
            risk_factor,
            {{ name }} as reported_as
        from target_sets
        where {{ name }} is not null
        {% if not loop.last %}union{% endif %}
    {% endfor %}
),

totals as (
    select
        *,
        {{ net_cost_saved('medical_cost_saved', 'medical_added_years_cost') }} as medical_net_saved,
        {{ net_cost_saved('municipal_cost_saved', 'municipal_added_years_cost') }} as municipal_net_saved
    from {{ ref('int_projection__totals') }}
    where is_reported
)

select
    run_id,
    scenario_id,
    runs.kind,
    names.reported_as as risk_factor,
    totals.area,
    totals.year,
    {{ projection_headlines() | join(', ') }}
from totals
inner join {{ ref('int_life_table__runs') }} as runs using (run_id)
inner join names using (scenario_id, risk_factor)
