-- What a reduction of 1 would prevent in each group and year, for all the diseases on a lag curve together.
-- The potential impact fraction is linear in the reduction, so sums over diseases are multiples of this, and need no
-- row for each.
with years as (
    select distinct
        areas.shared_id,
        years.year
    from {{ ref('stg_impact__years') }} as years
    inner join {{ ref('int_impact__areas') }} as areas using (scenario_id)
    inner join ({{ checked_scenarios('impact') }}) as scenarios using (scenario_id)
    where areas.is_worked_out and years.year >= scenarios.first_year
),

fractions as (
    select
        *,
        {{ new_cases('persons', 'incidence_rate') }} as baseline_cases,
        {{ impact_fraction(
            'current_prevalence', '1', lagged_relative_risk('relative_risk', 'risk_lag', 'year'), 'wholly_attributable',
            'former_excess_risk',
        ) }} as impact_fraction
    from {{ ref('int_impact__cells') }}
    inner join years using (shared_id)
),

effects as (
    select *, {{ case_effects() }}
    from fractions
)

select
    shared_id,
    area,
    risk_factor,
    sex,
    age_group,
    curve_key,
    year,
    persons,
    current_prevalence,
    {{ sum_impact_measures() }},
    currency,
    price_year
from effects
group by all
