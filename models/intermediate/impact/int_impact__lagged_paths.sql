-- For the sensitivity analyses: the reduction that acts in each area and reported year.
{{ config(tags=['uncertainty']) }}

select
    exposures.exposure_key,
    falls.curve_key,
    falls.year,
    {{ prevalence_fall('falls.fixed_fall', 'falls.proportional_share', 'exposures.current_prevalence') }}
        as prevalence_fall,
    falls.proportional_share
from {{ ref('int_impact__varied_exposures') }} as exposures
inner join {{ ref('int_impact__falls') }} as falls using (scenario_id, target_area, risk_factor, sex, age_group)
