-- The target rows that apply to each group and target year. The more specific row wins;
-- rows that tie are all kept, and are a fault.
{{ config(tags=['exposures']) }}

with scenarios as (
    select * from {{ ref('stg_core__scenarios') }}
),

exposures as (
    select * from {{ ref('int_core__exposures') }}
),

targets as (
    {{ scenario_targets('scenarios') }}
),

-- Two joins, since one on "empty or equal" would compare every area's targets with every area.
candidates as (
    {% for area_condition in ['targets.area is null', 'targets.area = exposures.area'] %}
        select
            exposures.*,
            targets.year as target_year,
            targets.change_type,
            targets.value as target_value,
            targets.seed_line,
            {{ specificity('targets', ['area', 'sex', 'age_group']) }} as specificity
        from exposures
        inner join targets
            on exposures.scenario_id = targets.scenario_id
                and exposures.risk_factor = targets.risk_factor
                and {{ area_condition }}
                and {{ applies_to('targets', 'exposures', ['sex', 'age_group']) }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

ranked as (
    select
        *,
        rank() over (
            partition by scenario_id, area, risk_factor, sex, age_group, target_year order by specificity desc
        ) as precedence
    from candidates
)

select
    scenario_id,
    area,
    risk_factor,
    sex,
    age_group,
    target_year,
    change_type,
    target_value,
    current_prevalence,
    {{ prevalence_fall('current_prevalence', 'change_type', 'target_value') }} as prevalence_fall,
    seed_line
from ranked
where precedence = 1
