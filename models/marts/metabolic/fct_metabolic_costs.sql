-- Where each profile's discounted lifetime cost arises, and who bears it.
with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
)

select
    scenario_id,
    runs.arm,
    runs.profile_id,
    worth.state,
    cost_item,
    items.payer,
    worth.amount as cost,
    scenarios.currency,
    scenarios.price_year
from {{ ref('int_metabolic__profile_values') }} as worth
inner join {{ ref('int_metabolic__runs') }} as runs using (run_key)
inner join scenarios using (scenario_id)
inner join {{ ref('metabolic_cost_items') }} as items using (cost_item)
