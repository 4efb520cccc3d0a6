-- The effects in each area and reported year, with each assumption.
-- With one risk factor, the joint effect is also its own.
with effects as (
    select * from {{ ref('int_projection__effects') }}
),

names as (
    {% for name in ['risk_factor', 'only_risk_factor'] %}
        select
            scenario_id,
            risk_factor,
            {{ name }} as reported_as
        from effects
        where {{ name }} is not null
        {% if not loop.last %}union{% endif %}
    {% endfor %}
),

totals as (
    select
        *,
        {{ net_cost_saved('medical_cost_saved', 'medical_added_years_cost') }} as medical_net_saved
    from {{ ref('int_projection__totals') }}
    where area is not null and is_reported
)

select
    scenario_id,
    names.reported_as as risk_factor,
    area,
    year,
    {{ projection_headlines() | join(', ') }}
from totals
inner join names using (scenario_id, risk_factor)
