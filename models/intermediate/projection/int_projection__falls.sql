-- F(t): the fall in prevalence that has come to act in each year of each run, along each lag curve.
{% set exposure = ['risk_factor', 'sex', 'age_group'] %}

with scenarios as (
    {{ run_scenarios('projection') }}
),

numbers as (
    {{ variation_numbers('scenarios', ref('int_projection__variations')) }}
),

exposures as (
    select
        *,
        current_prevalence as stated_prevalence,
        1e0 as target_scale
    from {{ ref('int_projection__exposures') }}
),

varied_exposures as (
    {{ with_variations(
        'exposures', 'numbers', ['scenario_id', 'exposure_key', 'area_key', 'sex', 'risk_factor', 'stated_prevalence'],
        {
            'current_prevalence': (projection_value_id('prevalence', exposure + ['area']), 0, 1),
            'overall_prevalence': (
                'case when overall_prevalence is not null then ' ~ projection_value_id('prevalence', exposure) ~ ' end',
                0, 1,
            ),
            'target_scale': (projection_value_id('target', ['risk_factor']), -1e9, 1e9),
        },
        'projection',
    ) }}
),

-- Straight lines from no fall in year 0 through each target, and flat after the last.
paths as (
    select
        exposures.exposure_key,
        years.fall_year,
        {{ interpolate('fall_year', 'from_year', 'from_fall', 'to_year', 'to_fall') }} as prevalence_fall,
        {{ interpolate('fall_year', 'from_year', 'from_share', 'to_year', 'to_share') }} as proportional_share
    from {{ ref('int_core__target_segments') }} as segments
    inner join exposures using (scenario_id, area, risk_factor, sex, age_group)
    inner join ({{ whole_numbers('fall_year', 1, oldest_age()) }}) as years
        on {{ is_on_segment('years.fall_year', 'segments') }}
),

exposed_runs as (
    select
        runs.run_key,
        runs.last_year,
        runs.fall_scale * varied.target_scale as fall_scale,
        varied.*,
        dense_rank() over (order by varied.scenario_id, varied.risk_factor, varied.variation) as lag_key
    from {{ ref('int_projection__runs') }} as runs
    inner join varied_exposures as varied
        on runs.area_key = varied.area_key and runs.sex = varied.sex and runs.variation = varied.variation
    where runs.risk_factor in ('joint', varied.risk_factor)
),

falls as (
    select
        exposed_runs.run_key,
        exposed_runs.exposure_key,
        exposed_runs.lag_key,
        exposed_runs.last_year,
        paths.fall_year,
        {{ possible_fall(
            'fall_scale * ' ~ varied_fall('paths', 'current_prevalence', 'stated_prevalence'), 'current_prevalence',
        ) }} as prevalence_fall
    from exposed_runs
    inner join paths on exposed_runs.exposure_key = paths.exposure_key and exposed_runs.last_year >= paths.fall_year
),

points as (
    select
        *,
        1e0 as lag_scale
    from ({{ lag_points('scenarios') }}) as stated
    inner join (
        select distinct
            scenario_id,
            risk_factor,
            curve_key,
            case when curve_key != 0 then disease end as disease
        from {{ ref('int_core__risks') }}
    ) as used using (scenario_id, risk_factor, curve_key)
),

varied_points as (
    select
        lag_key,
        varied.curve_key,
        varied.years * varied.lag_scale as years,
        varied.share
    from ({{ with_variations(
        'points', 'numbers', ['scenario_id', 'risk_factor', 'curve_key', 'years', 'share'],
        {'lag_scale': (projection_value_id('lag', ['risk_factor', 'disease']), 1e-9, 1e9)}, 'projection',
    ) }}) as varied
    inner join (
        select distinct
            scenario_id,
            risk_factor,
            variation,
            lag_key
        from exposed_runs
    ) as lags using (scenario_id, risk_factor, variation)
),

-- A year feels a part of each earlier year's fall.
acting_falls as (
    select
        falls.run_key,
        falls.exposure_key,
        weights.curve_key,
        falls.fall_year + weights.years - 1 as year,
        {{ lagged_fall('falls.prevalence_fall', 'weights.added_share') }} as acting_fall
    from falls
    inner join ({{ added_shares('varied_points', ['lag_key', 'curve_key']) }}) as weights
        on falls.lag_key = weights.lag_key
    where weights.added_share != 0 and falls.fall_year + weights.years - 1 <= falls.last_year
    group by all
)

select
    run_key,
    exposure_key,
    exposed_runs.variation,
    acting_falls.curve_key,
    acting_falls.year,
    acting_falls.acting_fall,
    exposed_runs.current_prevalence,
    exposed_runs.overall_prevalence
from acting_falls
inner join exposed_runs using (run_key, exposure_key)
