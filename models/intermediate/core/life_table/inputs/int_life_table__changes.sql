-- How a participant's exposure changes in each arm and year. It is measured as an excess: 1 for an average person with
-- the risk factor, and 0 for one without. A share is followed as one person who succeeds.
with arms as (
    select
        runs.run_id,
        runs.kind = 'with_programme' as takes_part,
        participants.*,
        coalesce(participants.starting_level, levels.exposed_level) - levels.unexposed_level as starting_amount,
        levels.exposed_level - levels.unexposed_level as level_gap,
        case when participants.may_leave_unaided then coalesce(levels.leaving_rate, 0) else 0 end as leaving_rate,
        {{ explode_numbers(1, 'runs.last_year') }} as year
    from {{ ref('int_life_table__runs') }} as runs
    inner join {{ ref('int_life_table__participants') }} as participants
        on runs.participant_id = participants.participant_id
    inner join {{ ref('stg_core__scenarios') }} as scenarios on runs.staged_id = scenarios.scenario_id
    left join ({{ inherited_rows('exposure_levels') }}) as levels
        on scenarios.parameter_set = levels.parameter_set and participants.risk_factor = levels.risk_factor
),

curves as (
    select
        persistence,
        lag(years, 1, 0) over in_order as from_year,
        coalesce(lag(share) over in_order, share) as from_share,
        years as to_year,
        share as to_share,
        lead(years) over in_order is null as is_last
    from {{ ref('persistence_curves') }}
    window in_order as (partition by persistence order by years)
),

years as (
    select
        arms.*,
        case
            when not arms.takes_part then 0
            when arms.persistence is null then 1
            else {{ interpolate('arms.year', 'from_year', 'from_share', 'to_year', 'to_share') }}
        end as share_left,
        case when arms.effect_type = 'share' then {{ still_exposed('arms.leaving_rate', 'arms.year') }} else 1 end
            as still_exposed
    from arms
    left join curves on arms.persistence = curves.persistence and {{ is_on_segment('arms.year', 'curves') }}
),

changes as (
    select
        run_id,
        risk_factor,
        year,
        effect_type = 'amount' as is_log_linear,
        case effect_type
            when 'share' then 1
            else {{ as_excess('starting_amount', 'level_gap') }}
        end as starting_excess,
        case effect_type
            when 'share' then {{ share_who_left('still_exposed', 'share_left') }}
            else {{ as_excess('effect * share_left', 'level_gap') }}
        end as excess_lost,
        {{ direct_utility('utility_gain', 'share_left', 'still_exposed') }} as direct_utility,
        varied_disease_key,
        case when varied_disease_key is not null then side end as varied_side
    from years
)

{{ keyed_by_content('changes', 'changes') }}
