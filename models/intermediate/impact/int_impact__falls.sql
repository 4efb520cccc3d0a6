-- The reduction in prevalence that acts in each reported year, as a fixed part and a share of today's prevalence.
{% set path = 'scenario_id, target_area, risk_factor, sex, age_group' %}

with lag_weights as (
    select * from {{ ref('int_impact__lag_weights') }}
),

-- The reduction: straight lines from none in year 0 through each target, and flat after the last.
falls as (
    select
        {{ path }},
        years.year as fall_year,
        {{ interpolate('years.year', 'from_year', 'from_fixed', 'to_year', 'to_fixed') }} as fixed_fall,
        {{ interpolate('years.year', 'from_year', 'from_share', 'to_year', 'to_share') }} as proportional_share
    from {{ ref('int_core__targets') }} as targets
    inner join {{ ref('stg_impact__years') }} as years using (scenario_id)
    where {{ is_on_segment('years.year', 'targets') }}
)

-- The lag. With curves, a year feels a part of each earlier year's reduction. Without, it feels its own in full.
select
    {{ path }},
    lag_weights.curve_key,
    lag_weights.year,
    {{ lagged_reduction('falls.fixed_fall', 'lag_weights.added_share') }} as fixed_fall,
    {{ lagged_reduction('falls.proportional_share', 'lag_weights.added_share') }} as proportional_share
from falls
inner join lag_weights using (scenario_id, risk_factor, fall_year)
group by all

union all

select
    {{ path }},
    0 as curve_key,
    fall_year as year,
    fixed_fall,
    proportional_share
from falls
where scenario_id not in (select scenario_id from lag_weights)
