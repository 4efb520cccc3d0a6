-- The effect in each year of a prevalence one percentage point lower in every group where anybody is exposed.
-- With lag curves the point is lost evenly from year 0 to the first reported year, as a target would have it.
-- The potential impact fraction is linear in the reduction, so any other reduction is exactly a multiple of this.
{{ config(materialized='factored_mart') }}

with scenarios as (
    select distinct
        scenario_id,
        shared_id,
        is_worked_out
    from {{ ref('int_impact__areas') }}
),

point_falls as (
    select
        scenario_id,
        scenarios.shared_id,
        risk_factors.risk_factor,
        settings.risk_lag,
        years.year as fall_year,
        {{ interpolate('years.year', 0, 0, 'greatest(settings.first_year, 1)', '1e-2') }} as fall
    from {{ ref('stg_impact__years') }} as years
    inner join scenarios using (scenario_id)
    inner join ({{ checked_scenarios('impact') }}) as settings using (scenario_id)
    cross join {{ ref('risk_factors') }} as risk_factors
    where scenarios.is_worked_out
),

falls as (
    select
        shared_id,
        risk_factor,
        lag_weights.curve_key,
        lag_weights.year,
        {{ lagged_reduction('point_falls.fall', 'lag_weights.added_share') }} as fall
    from point_falls
    inner join {{ ref('int_impact__lag_weights') }} as lag_weights using (scenario_id, risk_factor, fall_year)
    group by all
    union all
    select
        shared_id,
        risk_factor,
        0 as curve_key,
        fall_year as year,
        1e-2 as fall
    from point_falls
    where risk_lag != 'curves'
),

effects as (
    select
        shared_id,
        area,
        risk_factor,
        year,
        {{ sums(impact_measures(), 'case when current_prevalence > 0 then fall else 0 end') }},
        coalesce(100 * min(case when persons > 0 then nullif(current_prevalence, 0) end), 0) as largest_fall,
        max(currency) as currency,
        max(price_year) as price_year
    from {{ ref('int_impact__unit_effects') }}
    inner join falls using (shared_id, risk_factor, curve_key, year)
    group by shared_id, area, risk_factor, year
),

{{ stored_factors('scenarios', 'effects') }}

shared as (
    select * from scenarios
    inner join effects using (shared_id)
)

select
    scenario_id,
    area,
    risk_factor,
    year,
    {{ impact_measures() | join(', ') }},
    largest_fall,
    currency,
    price_year
from shared
