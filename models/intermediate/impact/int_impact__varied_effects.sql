-- The model run once for each variation. There are too many rows to keep, so it is a view that others sum.
-- A varied value is held within its bounds, and the target prevalence within 0 and 1.
{{ config(materialized='view', tags=['uncertainty']) }}
{% set varied = {
    'current_prevalence': (impact_value_id('prevalence'), 0, 1),
    'relative_risk': (impact_value_id('relative_risk'), 1e-9, 1e9),
    'incidence_rate': (impact_value_id('incidence'), 0, 1),
    'medical_cost': (impact_value_id('cost', 'medical'), 0, 1e300),
    'municipal_cost': (impact_value_id('cost', 'municipal'), 0, 1e300),
    'sickness_insurance_cost': (impact_value_id('cost', 'sickness_insurance'), 0, 1e300),
    'qaly_weight': (impact_value_id('qaly_weight'), 0, 1),
    'daly_weight': (impact_value_id('daly_weight'), 0, 1),
} %}
{% set kept = [
    'scenario_id', 'exposure_key', 'curve_key', 'incidence_key', 'is_shared', 'is_combined', 'area', 'risk_factor',
    'disease', 'persons', 'risk_lag', 'wholly_attributable', 'former_excess_risk', 'insured_share', 'stated_prevalence',
] %}

with scenarios as (
    select checked.* from ({{ checked_scenarios('impact') }}) as checked
    where {{ asks_variations('checked') }}
),

numbers as (
    {{ variation_numbers('scenarios', ref('int_impact__variations')) }}
),

exposures as (
    select * from {{ ref('int_impact__varied_exposures') }}
),

paths as (
    select * from {{ ref('int_impact__lagged_paths') }}
),

lagged_cuts as (
    select * from {{ ref('int_impact__lagged_cuts') }}
),

cells as (
    select
        *,
        count(*) over (partition by scenario_id, area, incidence_key) > 1 as is_shared,
        current_prevalence as stated_prevalence
    from ({{ with_diseases('exposures') }}) as exposed
),

varied_cells as (
    {{ with_variations('cells', 'numbers', kept, varied, 'impact') }}
),

yearly as (
    select
        varied_cells.*,
        paths.year,
        {{ possible_reduction(
            varied_reduction(
                'paths.prevalence_fall', 'paths.proportional_share', 'current_prevalence', 'stated_prevalence',
            ) ~ ' - coalesce(lagged_cuts.cut, 0)',
            'current_prevalence',
        ) }} as prevalence_fall
    from varied_cells
    inner join paths on varied_cells.exposure_key = paths.exposure_key and varied_cells.curve_key = paths.curve_key
    left join lagged_cuts
        on paths.exposure_key = lagged_cuts.exposure_key
            and paths.curve_key = lagged_cuts.curve_key
            and paths.year = lagged_cuts.year
            and varied_cells.variation = lagged_cuts.variation
),

fractions as (
    select
        *,
        {{ new_cases('persons', 'incidence_rate') }} as baseline_cases,
        {{ impact_fraction(
            'current_prevalence', 'prevalence_fall',
            lagged_relative_risk('relative_risk', 'risk_lag', 'year'), 'wholly_attributable', 'former_excess_risk',
        ) }} as impact_fraction
    from yearly
),

effects as (
    select *, {{ case_effects() }}
    from fractions
)

select
    scenario_id,
    variation,
    risk_factor,
    year,
    disease,
    area,
    incidence_key,
    is_shared,
    is_combined,
    baseline_cases,
    impact_fraction,
    {{ case_values() | join(', ') }},
    {{ impact_measures() | join(', ') }}
from effects
