-- The sets of targets that have results: all of them together, and with several risk factors, those of each alone.
-- The sensitivity analyses cover the joint effect, and each risk factor that has a programme of its own.
-- A trial run multiplies the targets, to show how far the result is from proportional. Its multiple is the largest
-- possible, up to 10, or a half where the largest is under 1.5.
with scenarios as (
    {{ followed_scenarios('is_selected and not has_plans') }}
),

limits as (
    select
        scenario_id,
        segments.risk_factor,
        min(case
            when segments.from_year < scenarios.last_year
                then {{ scale_limit('highest', 'segments.current_prevalence', 'segments.to_fall') }}
        end) as largest_scale
    from {{ ref('int_core__target_segments') }} as segments
    inner join scenarios using (scenario_id)
    group by scenario_id, segments.risk_factor
),

target_sets as (
    select
        scenario_id,
        case when count(*) = 1 then min(risk_factor) end as only_risk_factor,
        'joint' as risk_factor,
        min(largest_scale) as largest_scale
    from limits
    group by scenario_id

    union all

    select
        scenario_id,
        risk_factor as only_risk_factor,
        risk_factor,
        largest_scale
    from (
        select
            *,
            count(*) over (partition by scenario_id) as risk_factors
        from limits
    ) as counted
    where risk_factors > 1
),

programmes as (
    select distinct
        scenario_id,
        risk_factor,
        true as has_programme
    from {{ ref('int_core__programme_costs') }}
),

judged as (
    select
        *,
        risk_factor = 'joint' or coalesce(has_programme, false) as is_varied
    from target_sets
    left join programmes using (scenario_id, risk_factor)
)

select
    scenario_id,
    judged.risk_factor,
    judged.only_risk_factor,
    judged.is_varied,
    judged.largest_scale,
    case
        when not judged.is_varied and scenarios.budget is null then null
        when judged.largest_scale >= 1.5 then least(judged.largest_scale, 10)
        when judged.largest_scale < 1.5 then 5e-1
    end as trial_scale
from judged
inner join scenarios using (scenario_id)
