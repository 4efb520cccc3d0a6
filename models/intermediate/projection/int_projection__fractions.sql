-- The share of each disease's incidence that a run's falls prevent, in each age group and year.
{{ config(meta={'joins_as_written': true}) }}

with scenarios as (
    {{ run_scenarios('projection') }}
),

numbers as (
    {{ variation_numbers('scenarios', ref('int_projection__variations')) }}
),

risks as (
    select
        scenario_id,
        risk_factor,
        disease,
        sex,
        age_group,
        exposures.exposure_key,
        diseases.disease_key,
        age_groups.first_age as band_age,
        risks.curve_key,
        risks.risk_lag,
        risks.relative_risk,
        risks.wholly_attributable,
        coalesce(incidence.is_own_rate, false) as is_own_rate
    from {{ ref('int_core__risks') }} as risks
    inner join {{ ref('int_projection__exposures') }} as exposures using (scenario_id, risk_factor, sex, age_group)
    inner join {{ ref('stg_projection__diseases') }} as diseases using (scenario_id, disease)
    inner join {{ ref('age_groups') }} as age_groups using (age_group)
    left join {{ ref('int_projection__incidence') }} as incidence using (scenario_id, disease, area, sex, age_group)
    where diseases.part_of is null
),

varied_risks as (
    {{ with_variations(
        'risks', 'numbers',
        ['exposure_key', 'disease_key', 'band_age', 'curve_key', 'risk_lag', 'wholly_attributable', 'is_own_rate'],
        {'relative_risk': (
            projection_value_id('relative_risk', ['risk_factor', 'sex', 'age_group', 'disease']), 1e-9, 1e9,
        )},
        'projection',
    ) }}
),

-- The prevalence is that of the people whose rates these are. With its own on national rates, the county with the most
-- smokers would gain the least from a point.
exposed as (
    select
        *,
        case when is_own_rate then current_prevalence else coalesce(overall_prevalence, current_prevalence) end
            as rated_prevalence,
        {{ lagged_relative_risk('relative_risk', 'risk_lag', 'year') }} as acting_risk
    from {{ ref('int_projection__falls') }}
    inner join varied_risks using (exposure_key, curve_key, variation)
),

fractions as (
    select
        *,
        {{ impact_fraction('rated_prevalence', 'acting_fall', 'acting_risk', 'wholly_attributable') }}
            as impact_fraction
    from exposed
)

select
    run_key,
    disease_key,
    band_age,
    year,
    {{ joint_fraction('impact_fraction') }} as impact_fraction
from fractions
group by run_key, disease_key, band_age, year
