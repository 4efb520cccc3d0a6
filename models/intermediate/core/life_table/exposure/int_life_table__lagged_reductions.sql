-- F(t): how much of the reduction in a risk factor's prevalence has come to act in each year, along each lag curve.
with life_tables as (
    select
        reductions_key,
        lags_key,
        max(last_year) as last_year
    from {{ ref('int_life_table__tables') }}
    group by reductions_key, lags_key
),

lines as (
    select * from {{ ref('int_life_table__reductions') }}
    where is_first_copy
),

lags as (
    select * from {{ ref('int_life_table__lags') }}
    where is_first_copy
),

-- The reduction runs in straight lines from none in year 0 through each target, and is flat after the last.
paths as (
    select
        reductions_key,
        life_tables.lags_key,
        life_tables.last_year,
        lines.risk_factor,
        lines.band_age,
        lines.bounding_prevalence,
        years.reduction_year,
        {{ interpolate('reduction_year', 'from_year', 'from_reduction', 'to_year', 'to_reduction') }} as reduction
    from life_tables
    inner join lines using (reductions_key)
    inner join ({{ whole_numbers('reduction_year', 1, oldest_age()) }}) as years
        on {{ is_on_segment('years.reduction_year', 'lines') }} and life_tables.last_year >= years.reduction_year
),

-- Each year feels a part of its own reduction, and of that of every year before it.
parts as (
    select
        paths.reductions_key,
        lags_key,
        risk_factor,
        paths.band_age,
        lags.curve_key,
        paths.reduction_year + lags.years - 1 as year,
        {{ possible_reduction('paths.reduction', 'paths.bounding_prevalence') }} as reduction,
        lags.added_share
    from paths
    inner join lags using (lags_key, risk_factor)
    where paths.reduction_year + lags.years - 1 <= paths.last_year
)

select
    reductions_key,
    lags_key,
    risk_factor,
    band_age,
    curve_key,
    year,
    {{ lagged_reduction('reduction', 'added_share') }} as lagged_reduction
from parts
group by reductions_key, lags_key, risk_factor, band_age, curve_key, year
