-- Where each profile's discounted lifetime cost arises, and who bears it.
with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
)

select
    scenario_id,
    runs.arm,
    runs.profile_id,
    rewards.state,
    cost_item,
    items.payer,
    sum(amounts.amount * rewards.worth) as cost,
    scenarios.currency,
    scenarios.price_year
from {{ ref('int_metabolic__amounts') }} as amounts
inner join {{ ref('int_metabolic__rewards') }} as rewards using (reward_key)
inner join {{ ref('int_metabolic__runs') }} as runs using (run_key)
inner join scenarios using (scenario_id)
inner join {{ ref('metabolic_cost_items') }} as items using (cost_item)
where runs.is_base
group by all
