-- With lag curves a reduction is held within its bounds before it is lagged. The lag is linear, so it is enough to
-- lag what was cut off, which few variations have, and take that from the lagged reduction.
{{ config(tags=['uncertainty']) }}
{% set free_fall = varied_reduction(
    'paths.prevalence_fall', 'paths.proportional_share', 'varied.prevalence', 'varied.current_prevalence',
) %}

with varied as (
    select
        exposures.*,
        drawn.variation,
        {{ varied_value('current_prevalence', 'origin', 'multiplier', 'drawn_value', highest=1) }} as prevalence
    from {{ ref('int_impact__varied_exposures') }} as exposures
    inner join {{ ref('int_impact__intervals') }} as intervals
        on exposures.scenario_id = intervals.scenario_id and intervals.value_id = {{ impact_value_id('prevalence') }}
    inner join {{ ref('int_impact__variations') }} as drawn
        on intervals.scenario_id = drawn.scenario_id and intervals.parameter = drawn.parameter
    where exposures.scenario_id in (select scenario_id from {{ ref('int_impact__lag_weights') }})
),

cuts as (
    select
        scenario_id,
        risk_factor,
        varied.exposure_key,
        varied.variation,
        paths.fall_year,
        {{ free_fall }} - {{ possible_reduction(free_fall, 'varied.prevalence') }} as cut
    from varied
    inner join {{ ref('int_impact__exposure_paths') }} as paths using (scenario_id, area, risk_factor, sex, age_group)
    where varied.prevalence - {{ free_fall }} not between 0 and 1
)

select
    cuts.exposure_key,
    cuts.variation,
    lag_weights.curve_key,
    lag_weights.year,
    {{ lagged_reduction('cuts.cut', 'lag_weights.added_share') }} as cut
from cuts
inner join {{ ref('int_impact__lag_weights') }} as lag_weights using (scenario_id, risk_factor, fall_year)
group by all
