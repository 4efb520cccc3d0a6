-- Each arm's weighted mean lifetime probability of each disease and each cause of death.
with events as (
    {{ rows_to_summarise('fct_metabolic_events') }}
)

select
    scenario_id,
    arm,
    event_type,
    cause,
    sum(probability * share) as probability
from events
inner join {{ ref('fct_metabolic_shares') }} using (scenario_id, arm, profile_id)
group by all
