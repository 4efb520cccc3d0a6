-- Each programme's result for one participant, and the whole plan's, in every analysis and draw.
-- The plan keeps its mix in them all. Its rows have no programme.
{% set columns = 'scenario_id, programme, perspective, cost_per_participant, discounted_qalys, discounted_cost_saved' %}

with analyses as (
    select {{ columns }}, analysis, assumption, 0 as draw
    from {{ ref('int_programmes__appraisals') }}
    where analysis in ('main', 'lasting', 'scenario_analysis') and area is null
    union all
    select {{ columns }}, 'draw' as analysis, null as assumption, draw
    from {{ ref('int_programmes__draws') }}
),

participants as (
    select
        analyses.*,
        {{ participant_net_cost('analyses.cost_per_participant', 'analyses.discounted_cost_saved', 'settings') }}
            as net_cost,
        {{ highest_price('analyses.discounted_qalys', 'analyses.discounted_cost_saved', 'settings') }} as highest_price
    from analyses
    inner join {{ ref('int_programmes__settings') }} as settings on analyses.scenario_id = settings.scenario_id
),

-- Those who take part in year j have the first year's results, j - 1 years later.
intakes as (
    select
        scenario_id,
        intakes.programme,
        sum(intakes.participants * {{ discount_factor('settings.health_discount_rate', 'intakes.year - 1') }})
            as for_health,
        sum(intakes.participants * {{ discount_factor('settings.cost_discount_rate', 'intakes.year - 1') }})
            as for_costs
    from {{ ref('int_programmes__intakes') }} as intakes
    inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
    where intakes.participants > 0
    group by scenario_id, intakes.programme
)

select
    scenario_id,
    programme,
    perspective,
    analysis,
    assumption,
    draw,
    discounted_qalys,
    net_cost,
    highest_price
from participants

union all

select
    scenario_id,
    null as programme,
    perspective,
    analysis,
    assumption,
    draw,
    sum(intakes.for_health * discounted_qalys) as discounted_qalys,
    case when count(net_cost) = count(*) then sum(intakes.for_costs * net_cost) end as net_cost,
    null as highest_price
from participants
inner join intakes using (scenario_id, programme)
group by scenario_id, perspective, analysis, assumption, draw
