-- The multiple of each disease's incidence: one less the potential impact fraction of all the reductions together.
-- A participant has a multiple of their own. An age band or a year with no row has the population's incidence.
{{ config(meta={'joins_as_written': true}) }}

with risks as (
    select * from {{ ref('int_life_table__risks') }}
    where is_first_copy
),

exposures as (
    select
        life_tables.life_table_id,
        risks.disease_key,
        band_age,
        reductions.year,
        reductions.lagged_reduction,
        risks.rated_prevalence,
        risks.wholly_attributable,
        risks.former_excess_risk,
        {{ lagged_relative_risk('risks.relative_risk', 'risks.risk_lag', 'reductions.year') }} as relative_risk
    from {{ ref('int_life_table__lagged_reductions') }} as reductions
    inner join {{ ref('int_life_table__tables') }} as life_tables using (reductions_key, lags_key)
    inner join risks using (risks_key, risk_factor, band_age, curve_key)
    where reductions.year <= life_tables.last_year
),

fractions as (
    select
        *,
        {{ impact_fraction(
            'rated_prevalence', 'lagged_reduction', 'relative_risk', 'wholly_attributable', 'former_excess_risk',
        ) }} as impact_fraction
    from exposures
)

select
    life_table_id,
    disease_key,
    band_age,
    year,
    1 - {{ joint_fraction('impact_fraction') }} as multiple
from fractions
group by life_table_id, disease_key, band_age, year

union all

select * from {{ ref('int_life_table__participant_multiples') }}
