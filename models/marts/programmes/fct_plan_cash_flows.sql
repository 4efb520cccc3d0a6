-- The whole plan's spending and savings year by year from each perspective, and the running balance of their present
-- values. If one programme's cost is unknown, so is the plan's.
{% set money = ['programme_cost', 'disease_cost_saved', 'added_years_cost', 'cost_saved'] %}

with years as (
    select
        *,
        bool_and(programme_cost is not null) over (partition by scenario_id) as has_cost
    from {{ ref('int_programmes__years') }}
    where scenario_id in (select scenario_id from ({{ checked_scenarios('programmes') }}) as scenarios)
),

perspectives as (
    {{ by_perspective(
        'years', ['scenario_id', 'programme', 'year', 'calendar_year', 'programme_payer', 'programme_cost', 'has_cost'],
    ) }}
),

totals as (
    select
        scenario_id,
        perspective,
        basis,
        year,
        calendar_year,
        case when has_cost
                then sum(case when {{ bears_cost('perspective', 'programme_payer') }} then programme_cost else 0 end)
        end as programme_cost,
        {{ sums(money[1:] + ['qalys_gained']) }}
    from perspectives
    group by scenario_id, perspective, basis, year, calendar_year, has_cost
),

flows as (
    select
        discounted.*,
        settings.currency,
        settings.price_year
    from ({{ discounted_flows('totals', money) }}) as discounted
    inner join {{ ref('int_programmes__settings') }} as settings on discounted.scenario_id = settings.scenario_id
)

{{ with_balances('flows', 'perspective', ['scenario_id']) }}
