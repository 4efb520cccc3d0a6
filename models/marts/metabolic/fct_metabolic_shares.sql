-- Each profile's share of its arm. A sum of shares times the profiles' values is the arm's mean.
with outcomes as (
    {{ rows_to_summarise('fct_metabolic_outcomes') }}
)

select
    scenario_id,
    arm,
    profile_id,
    {{ arm_share() }} as share
from outcomes
