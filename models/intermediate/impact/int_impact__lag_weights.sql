-- How much of one year's reduction comes to act in each reported year: what the curve adds after so many years.
with scenarios as (
    select * from ({{ selected_scenarios('impact') }}) as selected
    where risk_lag = 'curves'
),

points as (
    {{ lag_points('scenarios') }}
),

added_shares as (
    {{ added_shares('points', ['scenario_id', 'risk_factor', 'curve_key']) }}
)

-- A reduction acts from its own year, which is the curve's first.
select
    scenario_id,
    added_shares.risk_factor,
    added_shares.curve_key,
    falls.year as fall_year,
    falls.year + added_shares.years - 1 as year,
    added_shares.added_share
from added_shares
inner join scenarios using (scenario_id)
inner join {{ ref('stg_impact__years') }} as falls using (scenario_id)
where falls.year + added_shares.years - 1 between scenarios.first_year and scenarios.last_year
