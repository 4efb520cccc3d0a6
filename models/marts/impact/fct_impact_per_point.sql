-- The effect in each year of a prevalence one percentage point lower in every group where anybody is exposed.
-- With lag curves the point is lost evenly from year 0 to the first reported year, as a target would have it.
-- The impact fraction is linear in the fall, so any other fall is exactly a multiple of this.
with scenarios as (
    {{ checked_scenarios('impact') }}
),

point_falls as (
    select
        scenario_id,
        risk_factors.risk_factor,
        scenarios.risk_lag,
        years.year as fall_year,
        {{ interpolate('years.year', 0, 0, 'greatest(scenarios.first_year, 1)', '1e-2') }} as fall
    from {{ ref('stg_impact__years') }} as years
    inner join scenarios using (scenario_id)
    cross join {{ ref('risk_factors') }} as risk_factors
),

falls as (
    select
        scenario_id,
        risk_factor,
        lag_weights.curve_key,
        lag_weights.year,
        {{ lagged_fall('point_falls.fall', 'lag_weights.added_share') }} as fall
    from point_falls
    inner join {{ ref('int_impact__lag_weights') }} as lag_weights using (scenario_id, risk_factor, fall_year)
    group by all
    union all
    select
        scenario_id,
        risk_factor,
        0 as curve_key,
        fall_year as year,
        1e-2 as fall
    from point_falls
    where risk_lag != 'curves'
),

exposures as (
    select * from {{ ref('int_core__exposures') }}
    inner join falls using (scenario_id, risk_factor)
),

cells as (
    {{ with_diseases('exposures', by_curve=true) }}
),

fractions as (
    select
        *,
        {{ new_cases('persons', 'incidence_rate') }} as baseline_cases,
        {{ impact_fraction(
            'current_prevalence', 'case when current_prevalence > 0 then fall else 0 end',
            lagged_relative_risk('relative_risk', 'risk_lag', 'year'), 'wholly_attributable',
        ) }} as impact_fraction
    from cells
),

effects as (
    select *, {{ case_effects() }}
    from fractions
)

select
    scenario_id,
    area,
    risk_factor,
    year,
    {{ sum_impact_measures() }},
    coalesce(100 * min(case when persons > 0 then nullif(current_prevalence, 0) end), 0) as largest_fall,
    max(currency) as currency,
    max(price_year) as price_year
from effects
group by scenario_id, area, risk_factor, year
