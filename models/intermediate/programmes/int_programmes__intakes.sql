-- How many take part in each programme and year. With a yearly budget, that is the solution of a linear programme.
-- At a price for each krona of the budget, every group fills its places in order of value less price times cost.
-- The dearer a krona, the less is spent, and the best mix lies where that just fits the budget.
{% set row = 'scenario_id, year' %}

with offered as (
    select
        places.*,
        settings.yearly_budget,
        appraisals.cost_per_participant as cost,
        {{ net_monetary_benefit('appraisals.net_cost', 'appraisals.discounted_qalys', 'settings.threshold') }}
        / settings.threshold as value,
        max(places.places) over (partition by {{ row }}, places.choice_group) as group_places
    from {{ ref('int_programmes__places') }} as places
    inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
    inner join {{ ref('int_programmes__appraisals') }} as appraisals using (scenario_id, programme)
    where appraisals.analysis = 'main' and appraisals.area is null and appraisals.perspective = 'medical'
),

candidates as (
    select * from offered
    where yearly_budget is not null and value > 0
),

-- The order changes only where a programme stops being worth its cost, or overtakes an alternative.
turning_prices as (
    select {{ row }}, 0e0 as price from candidates
    union
    select {{ row }}, value / nullif(cost, 0) as price from candidates
    union
    select {{ row }}, (dearer.value - cheaper.value) / (dearer.cost - cheaper.cost) as price
    from candidates as dearer
    inner join candidates as cheaper using ({{ row }}, choice_group)
    where dearer.cost > cheaper.cost and dearer.value > cheaper.value
),

-- At those prices there are ties, so each trial lies between two of them, or above the last.
trials as (
    select
        {{ row }},
        row_number() over in_order as trial,
        coalesce((price + lead(price) over in_order) / 2, 2 * price + 1) as price
    from turning_prices
    where price is not null
    window in_order as (partition by {{ row }} order by price)
),

queues as (
    select
        candidates.*,
        trials.trial,
        candidates.value - trials.price * candidates.cost as surplus
    from candidates
    inner join trials using ({{ row }})
),

filled as (
    select
        *,
        case
            when surplus > 0 then greatest(least(places, group_places - coalesce(sum(places) over ahead, 0)), 0)
            else 0
        end as participants
    from queues
    window ahead as (
        partition by {{ row }}, trial, choice_group order by surplus desc, programme asc
        rows between unbounded preceding and 1 preceding
    )
),

spending as (
    select
        {{ row }},
        trial,
        yearly_budget,
        sum(participants * cost) as spent,
        lag(sum(participants * cost)) over (partition by {{ row }} order by trial) as spent_before
    from filled
    group by {{ row }}, trial, yearly_budget
),

-- The first trial that fits, blended with as much of the one before it as the budget has room for.
blends as (
    select
        {{ row }},
        min(trial) as fitting_trial,
        min_by(coalesce((yearly_budget - spent) / nullif(spent_before - spent, 0), 0), trial) as share_before
    from spending
    where spent <= yearly_budget
    group by {{ row }}
),

chosen as (
    select
        {{ row }},
        filled.programme,
        max_by(filled.participants, filled.trial)
        + blends.share_before * (min_by(filled.participants, filled.trial) - max_by(filled.participants, filled.trial))
            as participants
    from filled
    inner join blends using ({{ row }})
    where filled.trial in (blends.fitting_trial, blends.fitting_trial - 1)
    group by {{ row }}, filled.programme, blends.share_before
),

intakes as (
    select
        offered.*,
        case when offered.yearly_budget is null then offered.places else coalesce(chosen.participants, 0) end
            as participants
    from offered
    left join chosen using ({{ row }}, programme)
)

select
    scenario_id,
    programme,
    year,
    places,
    participants,
    case
        when participants >= places * (1 - 1e-12) then null
        when value <= 0 then 'not_worth'
        when sum(participants) over (partition by {{ row }}, choice_group) >= group_places * (1 - 1e-12)
            then 'alternative'
        else 'budget'
    end as reason_left_out
from intakes
