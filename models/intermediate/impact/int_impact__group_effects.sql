-- The rows of fct_impact, summed over diseases. There are too many to keep, so it is a view that others sum further.
{{ config(materialized='view') }}

with falls as (
    select
        *,
        {{ prevalence_fall('fixed_fall', 'proportional_share', 'current_prevalence') }} as acting_fall
    from {{ ref('int_impact__areas') }}
    inner join {{ ref('int_impact__falls') }} using (scenario_id, target_area)
    inner join {{ ref('int_impact__unit_effects') }}
        using (shared_id, area, risk_factor, sex, age_group, curve_key, year)
)

select
    scenario_id,
    area,
    risk_factor,
    year,
    {% for measure in impact_measures() %}
        acting_fall * {{ measure }} as {{ measure }},
    {% endfor %}
    currency,
    price_year
from falls
