-- How much of one year's fall comes to act in each reported year: what the curve adds after so many years.
-- A curve runs in straight lines from (0, 0) through its rows, and is flat after the last.
-- Curve 0 is the RHS report's ten years, for diseases with no rows.
{% set curve = 'scenario_id, risk_factor, curve_key' %}

with scenarios as (
    select * from ({{ selected_scenarios('impact') }}) as selected
    where risk_lag = 'curves'
),

points as (
    select
        scenarios.scenario_id,
        curves.risk_factor,
        curves.curve_key,
        curves.years,
        curves.share
    from scenarios
    inner join {{ ref('stg_impact__lag_curves') }} as curves on scenarios.parameter_set = curves.parameter_set

    union all

    select
        scenarios.scenario_id,
        risk_factors.risk_factor,
        0 as curve_key,
        10 as years,
        1 as share
    from scenarios
    cross join {{ ref('risk_factors') }} as risk_factors
),

segments as (
    select
        {{ curve }},
        years as to_years,
        share as to_share,
        lag(years, 1, 0) over in_order as from_years,
        lag(share, 1, 0) over in_order as from_share,
        lead(years) over in_order is null as is_last
    from points
    window in_order as (partition by {{ curve }} order by years)
),

shares as (
    select
        {{ curve }},
        elapsed.years,
        scenarios.first_year,
        scenarios.last_year,
        {{ interpolate('years', 'from_years', 'from_share', 'to_years', 'to_share') }} as share
    from segments
    inner join scenarios using (scenario_id)
    inner join ({{ whole_numbers('years', 1, 120) }}) as elapsed on elapsed.years <= scenarios.last_year + 1
    where elapsed.years > from_years and (elapsed.years <= to_years or is_last)
),

added_shares as (
    select
        *,
        share - lag(share, 1, 0) over (partition by {{ curve }} order by years) as added_share
    from shares
),

-- A fall acts from its own year, which is the curve's first.
weights as (
    select
        added_shares.*,
        falls.year as fall_year,
        falls.year + added_shares.years - 1 as year
    from added_shares
    inner join {{ ref('stg_impact__years') }} as falls on added_shares.scenario_id = falls.scenario_id
)

select
    {{ curve }},
    fall_year,
    year,
    added_share
from weights
where year between first_year and last_year
