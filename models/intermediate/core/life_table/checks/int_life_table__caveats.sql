-- The weak points of the sources that each result rests on, the weightiest first.
-- One about a risk factor applies where a target or a programme is for that, and leads where none is for another.
-- An essential one also applies to a risk factor that shows only in today's burden.
with scenarios as (
    select * from ({{ followed_scenarios() }}) as followed
    where scenario_id in (select scenario_id from {{ ref('int_core__checked_scenarios') }})
),

sources as (
    select distinct
        scenario_id,
        source_id
    from {{ ref('fct_scenario_inputs') }}
    where scenario_id in (select scenario_id from scenarios) and input_table not like '% in analysis %'
),

sourced as (
    select
        sources.scenario_id,
        caveats.*
    from sources
    inner join {{ ref('caveats') }} as caveats on sources.source_id = caveats.about_source
),

standing as (
    select sourced.* from sourced
    left join sourced as later
        on sourced.scenario_id = later.scenario_id and sourced.about_source = later.replaces
            and sourced.priority = later.priority and sourced.risk_factor is not distinct from later.risk_factor
    where later.replaces is null
),

targeted as (
    select
        scenario_id,
        risk_factor,
        count(*) over (partition by scenario_id) = 1 as is_only
    from ({{ scenario_risk_factors('scenarios') }}) as aimed_at
),

caveats as (
    select
        scenario_id,
        standing.caveat,
        case when standing.is_essential then risk_factor end as essential_for,
        coalesce(max(standing.caveat_sv), standing.caveat) as caveat_sv,
        bool_or(risk_factor is null or targeted.is_only is not null) as concerns_targets,
        bool_or(coalesce(targeted.is_only, false)) as leads,
        min(standing.priority) as priority
    from standing
    left join targeted using (scenario_id, risk_factor)
    where risk_factor is null or targeted.is_only is not null or standing.is_essential
    group by scenario_id, standing.caveat, case when standing.is_essential then risk_factor end
)

select
    scenario_id,
    cast(row_number() over (partition by scenario_id order by leads desc, priority asc, caveat asc) as integer)
        as sort_order,
    caveat,
    caveat_sv,
    essential_for,
    concerns_targets
from caveats
