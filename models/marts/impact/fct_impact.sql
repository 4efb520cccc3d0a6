-- What the target prevalence prevents, for each group, disease and year.
-- The fraction applies to today's incidence: population and rates are held constant.
with scenarios as (
    {{ checked_scenarios('impact') }}
),

paths as (
    select * from {{ ref('int_impact__lagged_paths') }}
    where scenario_id in (select scenario_id from scenarios)
),

cells as (
    {{ with_diseases('paths', by_curve=true) }}
),

effects as (
    {{ impact_effects('cells') }}
)

select
    scenario_id,
    area,
    risk_factor,
    disease,
    sex,
    age_group,
    year,
    baseline_cases,
    impact_fraction,
    {{ impact_measures() | join(', ') }},
    currency,
    price_year
from effects
