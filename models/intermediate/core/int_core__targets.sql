-- The straight lines of each group's path: from no reduction in year 0 to its first target, and on to each next.
-- A reduction is a fixed part and a share of today's prevalence, so areas that no target names have one path together.
-- The more specific row wins. Rows that tie are all kept, and are a fault.
-- A group with no target has one line, of no length.
{{ config(tags=['exposures']) }}
{% set path = 'scenario_id, target_area, risk_factor, sex, age_group' %}

with scenarios as (
    select * from {{ ref('stg_core__scenarios') }}
),

paths as (
    select distinct {{ path }} from {{ ref('int_core__exposures') }}
    where is_targeted
),

targets as (
    {{ scenario_targets('scenarios') }}
),

-- Two joins, since one on "empty or equal" would compare every area's targets with every area.
candidates as (
    {% for area_condition in ['targets.area is null', 'targets.area = paths.target_area'] %}
        select
            paths.*,
            targets.year as to_year,
            {{ fixed_fall('targets.change_type', 'targets.value') }} as to_fixed,
            {{ proportional_share('targets.change_type', 'targets.value') }} as to_share,
            targets.seed_line,
            {{ specificity('targets', ['area', 'sex', 'age_group']) }} as specificity
        from paths
        inner join targets
            on paths.scenario_id = targets.scenario_id
                and paths.risk_factor = targets.risk_factor
                and {{ area_condition }}
                and {{ applies_to('targets', 'paths', ['sex', 'age_group']) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

ranked as (
    select
        *,
        rank() over (partition by {{ path }}, to_year order by specificity desc) as precedence
    from candidates
),

lines as (
    select
        *,
        lag(to_year, 1, 0) over in_order as from_year,
        lag(to_fixed, 1, 0) over in_order as from_fixed,
        lag(to_share, 1, 0) over in_order as from_share,
        lag(seed_line) over in_order as from_line,
        lead(to_year) over in_order is null as is_last
    from ranked
    where precedence = 1
    window in_order as (partition by {{ path }} order by to_year)
)

select
    {{ path }},
    {% for name in ['from_year', 'to_year', 'from_fixed', 'to_fixed', 'from_share', 'to_share'] %}
        coalesce(lines.{{ name }}, 0) as {{ name }},
    {% endfor %}
    coalesce(lines.is_last, true) as is_last,
    lines.from_line,
    lines.seed_line
from paths
left join lines using ({{ path }})
