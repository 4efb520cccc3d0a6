-- The model run once for each variation. There are too many rows to keep, so it is a view that others sum.
-- A varied value is held within its bounds, and the target prevalence within 0 and 1.
{{ config(materialized='view', tags=['uncertainty']) }}
{% set varied = {
    'current_prevalence': ('prevalence', none, 1),
    'relative_risk': ('relative_risk', none, 1e9),
    'incidence_rate': ('incidence', none, 1),
    'medical_cost': ('cost', 'medical', 1e300),
    'municipal_cost': ('cost', 'municipal', 1e300),
    'sickness_insurance_cost': ('cost', 'sickness_insurance', 1e300),
    'qaly_weight': ('qaly_weight', none, 1),
    'daly_weight': ('daly_weight', none, 1),
} %}

with scenarios as (
    select checked.* from ({{ checked_scenarios('impact') }}) as checked
    where {{ asks_variations('checked') }}
),

numbers as (
    select
        scenario_id,
        0 as variation
    from scenarios
    union all
    {{ draw_numbers('scenarios') }}
    union all
    select
        scenario_id,
        variation
    from {{ ref('int_impact__variations') }}
    where variation < 0
),

intervals as (
    select
        *,
        dense_rank() over (order by scenario_id, parameter) as parameter_key
    from {{ ref('int_impact__intervals') }}
),

drawn as (
    select
        names.parameter_key,
        variations.variation,
        variations.drawn_value
    from {{ ref('int_impact__variations') }} as variations
    inner join (
        select distinct
            scenario_id,
            parameter,
            parameter_key
        from intervals
    ) as names using (scenario_id, parameter)
),

exposures as (
    select * from {{ ref('int_impact__varied_exposures') }}
),

paths as (
    select
        exposures.exposure_key,
        paths.curve_key,
        paths.year,
        paths.prevalence_fall,
        paths.proportional_share
    from {{ ref('int_impact__lagged_paths') }} as paths
    inner join exposures using (scenario_id, area, risk_factor, sex, age_group)
),

lagged_cuts as (
    select * from {{ ref('int_impact__lagged_cuts') }}
),

cells as (
    select
        cells.*,
        count(*) over (partition by cells.scenario_id, area, incidence_key) > 1 as is_shared,
        {% for name in varied %}
            of_{{ name }}.parameter_key as {{ name }}_key,
            of_{{ name }}.origin as {{ name }}_origin,
            of_{{ name }}.multiplier as {{ name }}_multiplier{% if not loop.last %},{% endif %}
        {% endfor %}
    from ({{ with_diseases('exposures') }}) as cells
    {% for name, kind in varied.items() %}
        left join intervals as of_{{ name }}
            on cells.scenario_id = of_{{ name }}.scenario_id
                and of_{{ name }}.value_id = {{ impact_value_id(kind[0], kind[1]) }}
    {% endfor %}
),

varied_cells as (
    select
        cells.scenario_id,
        numbers.variation,
        cells.exposure_key,
        cells.curve_key,
        cells.incidence_key,
        cells.is_shared,
        cells.is_combined,
        cells.area,
        cells.risk_factor,
        cells.disease,
        cells.persons,
        cells.risk_lag,
        cells.wholly_attributable,
        cells.insured_share,
        {% for name, kind in varied.items() %}
            {{ varied_value(
                'cells.' ~ name, name ~ '_origin', name ~ '_multiplier', name ~ '_draw.drawn_value',
                1e-9 if name == 'relative_risk' else 0, kind[2],
            ) }} as {{ name }},
        {% endfor %}
        cells.current_prevalence as stated_prevalence
    from cells
    inner join numbers on cells.scenario_id = numbers.scenario_id
    {% for name in varied %}
        left join drawn as {{ name }}_draw
            on cells.{{ name }}_key = {{ name }}_draw.parameter_key and numbers.variation = {{ name }}_draw.variation
    {% endfor %}
),

yearly as (
    select
        varied_cells.*,
        paths.year,
        {{ possible_fall(
            varied_fall('paths', 'current_prevalence', 'stated_prevalence') ~ ' - coalesce(lagged_cuts.cut, 0)',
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
            lagged_relative_risk('relative_risk', 'risk_lag', 'year'), 'wholly_attributable',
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
