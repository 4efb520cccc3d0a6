-- Each profile beside its baseline. A programme's analyses report each arm's weighted mean,
-- and those of other scenarios each profile: that is the unit.
with scenarios as (
    {{ selected_scenarios('metabolic') }}
),

profiles as (
    select
        *,
        bool_or(arm = 'intervention') over (partition by scenario_id) as is_programme,
        {{ arm_share() }} as arm_share
    from {{ ref('metabolic_profiles') }}
    where scenario_id in (select scenario_id from scenarios)
)

select
    profiles.scenario_id,
    profiles.arm,
    profiles.profile_id,
    profiles.age as start_age,
    profiles.sex,
    {% for name in profile_values() %}
        profiles.{{ name }},
        baselines.{{ name }} as baseline_{{ name }},
    {% endfor %}
    profiles.weight,
    profiles.arm_share,
    profiles.is_programme,
    case when profiles.is_programme then 'all' else profiles.profile_id end as unit,
    case when profiles.is_programme then profiles.arm_share else 1 end as unit_share,
    case when profiles.arm = 'intervention' then programmes.effect_years end as effect_years,
    profiles.seed_line
from profiles
left join profiles as baselines
    on profiles.scenario_id = baselines.scenario_id
        and profiles.profile_id = baselines.profile_id
        and baselines.arm = 'baseline'
left join {{ ref('metabolic_programmes') }} as programmes on profiles.scenario_id = programmes.scenario_id
