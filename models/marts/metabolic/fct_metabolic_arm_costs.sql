-- Where each arm's weighted mean cost arises, and who bears it.
with costs as (
    {{ rows_to_summarise('fct_metabolic_costs') }}
)

select
    scenario_id,
    arm,
    state,
    cost_item,
    payer,
    sum(cost * share) as cost,
    currency,
    price_year
from costs
inner join {{ ref('fct_metabolic_shares') }} using (scenario_id, arm, profile_id)
group by all
