-- The effects to work out: that of all the targets, and where there are several risk factors, of each alone.
-- Draws cover those that a programme is set against. A trial run at another scale of the targets shows how far the
-- result is from proportional. It is at the largest scale, up to 10, or at a half where that is under 1.5.
with scenarios as (
    {{ run_scenarios('projection') }}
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

effects as (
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
    from effects
    left join programmes using (scenario_id, risk_factor)
)

select
    scenario_id,
    judged.risk_factor,
    judged.only_risk_factor,
    judged.is_varied,
    judged.largest_scale,
    case
        when scenarios.assumption is not null or (not judged.is_varied and scenarios.budget is null) then null
        when judged.largest_scale >= 1.5 then least(judged.largest_scale, 10)
        when judged.largest_scale < 1.5 then 5e-1
    end as trial_scale
from judged
inner join scenarios using (scenario_id)
