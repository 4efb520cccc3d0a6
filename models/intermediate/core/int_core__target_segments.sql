-- The straight lines of each group's path: from no fall in year 0 to its first target, and on to each next.
-- A group with no target has one line with no length.
-- The share is how much of the fall is proportional to today's prevalence, which uncertainty analyses vary.
{{ config(tags=['exposures']) }}
{% set cell = 'scenario_id, area, risk_factor, sex, age_group' %}

with targets as (
    select
        *,
        {{ prevalence_fall('1', 'change_type', 'target_value') }}
        - {{ prevalence_fall('0', 'change_type', 'target_value') }} as proportional_share
    from {{ ref('int_core__targets') }}
),

segments as (
    select
        {{ cell }},
        target_year as to_year,
        prevalence_fall as to_fall,
        proportional_share as to_share,
        seed_line,
        lag(target_year, 1, 0) over in_order as from_year,
        lag(prevalence_fall, 1, 0) over in_order as from_fall,
        lag(proportional_share, 1, 0) over in_order as from_share,
        lead(target_year) over in_order is null as is_last
    from targets
    window in_order as (partition by {{ cell }} order by target_year)
)

select
    {{ cell }},
    exposures.persons,
    exposures.current_prevalence,
    {% for name in ['from_year', 'to_year', 'from_fall', 'to_fall', 'from_share', 'to_share'] %}
        coalesce(segments.{{ name }}, 0) as {{ name }},
    {% endfor %}
    coalesce(segments.is_last, true) as is_last,
    segments.seed_line
from {{ ref('int_core__exposures') }} as exposures
left join segments using ({{ cell }})
where exposures.is_targeted
