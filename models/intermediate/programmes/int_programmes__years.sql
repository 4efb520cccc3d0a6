-- What each programme of a plan costs and gains in each year, over all its intakes.
-- Those who take part in year j cost in that year, and their year t is the plan's year j + t - 1.
with intakes as (
    select * from {{ ref('int_programmes__intakes') }}
),

gains as (
    select
        scenario_id,
        programme,
        intakes.year + effects.year - 1 as year,
        sum(case when effects.year = 1 then intakes.participants else 0 end) as participants,
        {{ sums(gained_measures(), 'intakes.participants') }}
    from intakes
    inner join {{ ref('int_programmes__effects') }} as effects using (scenario_id, programme)
    where effects.area is null
    group by scenario_id, programme, intakes.year + effects.year - 1
)

select
    gains.*,
    {{ calendar_year('gains.year', 'settings.base_year') }} as calendar_year,
    staged.payer as programme_payer,
    gains.participants * coalesce(
        staged.cost_per_participant,
        case when max(gains.participants) over (partition by scenario_id, programme) = 0 then 0 end
    ) as programme_cost
from gains
inner join {{ ref('stg_life_table__programmes') }} as staged using (scenario_id, programme)
inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
