-- The whole plan's present values from each perspective, and how sure they are.
with returns as (
    {{ programme_returns(
        ref('fct_plan_cash_flows'), ['perspective', 'basis'],
        ['discounted_disease_cost_saved', 'discounted_added_years_cost'], ['scenario_id'], 'programme_cost is not null',
    ) }}
),

ranges as (
    select * from {{ ref('int_programmes__ranges') }}
    where programme is null
)

select
    returns.*,
    {{ net_monetary_benefit('(-net_present_value)', 'discounted_qalys', 'settings.threshold') }} >= 0
        as is_cost_effective,
    {{ range_columns() | join(', ') }},
    settings.threshold
from returns
inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
left join ranges using (scenario_id, perspective)
