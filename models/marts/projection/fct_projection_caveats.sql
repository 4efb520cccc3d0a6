-- The weak points of the sources that each result rests on, the weightiest first.
-- One about a risk factor applies where that has a target, and leads where no other has.
with scenarios as (
    {{ checked_scenarios('projection') }}
),

sources as (
    select distinct
        scenario_id,
        source_id
    from {{ ref('fct_scenario_inputs') }}
    where scenario_id in (select scenario_id from scenarios) and input_table not like '% in analysis %'
),

targeted as (
    select
        scenario_id,
        risk_factor,
        count(*) over (partition by scenario_id) = 1 as is_only
    from {{ ref('fct_projection_targets') }}
    where area is null
),

caveats as (
    select
        sources.scenario_id,
        caveats.caveat,
        coalesce(max(caveats.caveat_sv), caveats.caveat) as caveat_sv,
        bool_or(coalesce(targeted.is_only, false)) as leads,
        min(caveats.priority) as priority
    from sources
    inner join {{ ref('caveats') }} as caveats on sources.source_id = caveats.about_source
    left join targeted on sources.scenario_id = targeted.scenario_id and caveats.risk_factor = targeted.risk_factor
    where caveats.risk_factor is null or targeted.risk_factor is not null
    group by sources.scenario_id, caveats.caveat
)

select
    scenario_id,
    cast(row_number() over (partition by scenario_id order by leads desc, priority asc, caveat asc) as integer)
        as sort_order,
    caveat,
    caveat_sv
from caveats
