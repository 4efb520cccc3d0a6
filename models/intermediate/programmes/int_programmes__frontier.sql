-- Dominance among alternatives, whose common comparator is an option too, with no cost and no gain.
-- One is dominated when another is no dearer and no worse. It is extendedly dominated when a mix of two others is:
-- the step up to it then costs more for a QALY than a step onwards from it.
with alternatives as (
    select
        scenario_id,
        appraisals.perspective,
        staged.alternatives,
        programme,
        appraisals.net_cost,
        appraisals.discounted_qalys
    from {{ ref('int_programmes__appraisals') }} as appraisals
    inner join {{ ref('stg_life_table__programmes') }} as staged using (scenario_id, programme)
    where appraisals.analysis = 'main' and appraisals.area is null
        and appraisals.net_cost is not null and staged.alternatives is not null
),

options as (
    select * from alternatives
    union all
    select distinct
        scenario_id,
        perspective,
        alternatives,
        null as programme,
        0e0 as net_cost,
        0e0 as discounted_qalys
    from alternatives
),

steps as (
    select
        scenario_id,
        perspective,
        own.programme,
        own.net_cost - other.net_cost as extra_cost,
        own.discounted_qalys - other.discounted_qalys as extra_qalys
    from alternatives as own
    inner join options as other using (scenario_id, perspective, alternatives)
),

judged as (
    select
        scenario_id,
        perspective,
        programme,
        bool_or({{ dominance('extra_cost', 'extra_qalys') }} = 'dominated') as is_dominated,
        max(case when extra_qalys > 0 then {{ icer('extra_cost', 'extra_qalys') }} end) as ratio_up_to,
        min(case when extra_qalys < 0 then {{ icer('extra_cost', 'extra_qalys') }} end) as ratio_onwards
    from steps
    group by scenario_id, perspective, programme
),

marked as (
    select
        *,
        case
            when is_dominated then 'dominated'
            when ratio_up_to > ratio_onwards * (1 + 1e-9) then 'extendedly_dominated'
        end as dominance
    from judged
)

select
    scenario_id,
    programme,
    perspective,
    dominance,
    case when dominance is null then ratio_up_to end as incremental_cost_per_qaly
from marked
