-- What the plan spends in each year in which it offers places, and what that leaves of the budget.
with years as (
    select
        scenario_id,
        year,
        calendar_year,
        sum(participants) as participants,
        case when count(programme_cost) = count(*) then sum(programme_cost) end as programme_cost
    from {{ ref('fct_plan_choices') }}
    group by scenario_id, year, calendar_year
)

select
    years.*,
    settings.yearly_budget,
    {{ difference('settings.yearly_budget', 'years.programme_cost') }} as unspent,
    settings.currency,
    settings.price_year
from years
inner join {{ ref('int_programmes__settings') }} as settings on years.scenario_id = settings.scenario_id
