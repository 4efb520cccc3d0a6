-- Each arm's weighted means of lifetime costs and health.
with outcomes as (
    {{ rows_to_summarise('fct_metabolic_outcomes') }}
)

select
    scenario_id,
    arm,
    sum(total_cost * share) as total_cost,
    sum(qalys * share) as qalys,
    sum(life_years * share) as life_years,
    sum(life_years_lost * share) as life_years_lost,
    currency,
    price_year
from outcomes
inner join {{ ref('fct_metabolic_shares') }} using (scenario_id, arm, profile_id)
group by all
