-- What each payer's budget meets in each year under all the targets together, undiscounted.
-- Lost production is in nobody's budget. A balance that would need a cost which is not counted is empty.
with scenarios as (
    {{ checked_scenarios('projection') }}
),

savings as (
    select
        scenario_id,
        perspective as payer,
        year,
        disease_cost_saved,
        added_years_cost
    from {{ ref('fct_projection_cash_flows') }}
    where risk_factor = 'joint' and perspective in ({{ text_literals(perspective_payers().public) }})
),

spending as (
    select
        scenario_id,
        payer,
        year,
        sum(programme_cost) as programme_cost
    from {{ ref('int_core__spending') }}
    where risk_factor = 'joint'
    group by scenario_id, payer, year
),

years as (
    select
        *,
        bool_or(programme_cost is not null) over (partition by scenario_id) as has_programme,
        min(case when programme_cost is not null then year end) over (partition by scenario_id) as first_spent
    from savings
    full join spending using (scenario_id, payer, year)
),

balances as (
    select
        scenario_id,
        years.payer,
        years.year,
        {{ calendar_year('years.year', 'scenarios.base_year') }} as calendar_year,
        case when years.has_programme then coalesce(years.programme_cost, 0) end as programme_cost,
        years.disease_cost_saved,
        years.added_years_cost,
        {{ net_cost_saved('disease_cost_saved', 'added_years_cost') }} - coalesce(years.programme_cost, 0)
            as yearly_balance
    from years
    inner join scenarios using (scenario_id)
    where years.year >= least(greatest(scenarios.first_year, 1), years.first_spent)
)

select
    *,
    sum(yearly_balance) over (partition by scenario_id, payer order by year) as cumulative_balance
from balances
inner join {{ ref('int_life_table__money_units') }} using (scenario_id)
