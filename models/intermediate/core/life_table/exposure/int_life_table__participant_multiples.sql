-- The multiple of each disease's incidence for one person who has the risk factor: that person's risk over the mean.
-- Past the last age group, that group's prevalence and risks hold.
{{ config(materialized='view') }}

with life_tables as (
    select * from {{ ref('int_life_table__tables') }}
    where changes_key is not null
),

changes as (
    select * from {{ ref('int_life_table__changes') }}
    where is_first_copy
),

lags as (
    select * from {{ ref('int_life_table__lags') }}
    where is_first_copy
),

-- Each year feels a part of its own change, and of that of every year before it.
lagged as (
    select
        changes_key,
        lags_key,
        lags.curve_key,
        changes.year + lags.years - 1 as year,
        {{ lagged_reduction('changes.excess_lost', 'lags.added_share') }} as lagged_loss
    from (
        select distinct
            changes_key,
            lags_key
        from life_tables
    ) as pairs
    inner join changes using (changes_key)
    inner join lags using (lags_key, risk_factor)
    group by all
),

groups as (
    select
        *,
        lead(band_age, 1, 999) over (partition by risks_key, risk_factor, disease_key order by band_age) as next_age
    from {{ ref('int_life_table__risks') }}
    where is_first_copy
),

bands as (
    select distinct
        disease_rates_key,
        band_age
    from {{ ref('int_life_table__disease_rates') }}
    where is_first_copy
),

exposures as (
    select
        life_tables.life_table_id,
        groups.disease_key,
        bands.band_age,
        year,
        changes.is_log_linear,
        groups.rated_prevalence,
        groups.wholly_attributable,
        groups.former_excess_risk,
        groups.relative_risk * case
            when groups.disease_key = changes.varied_disease_key then power(groups.risk_spread, changes.varied_side)
            else 1
        end as relative_risk,
        greatest(changes.starting_excess - coalesce(lagged.lagged_loss, 0), 0) as excess
    from life_tables
    inner join changes using (changes_key)
    inner join groups using (risks_key, risk_factor)
    inner join bands using (disease_rates_key)
    left join lagged using (changes_key, lags_key, curve_key, year)
    where bands.band_age >= groups.band_age and bands.band_age < groups.next_age
)

select
    life_table_id,
    disease_key,
    band_age,
    year,
    {{ personal_multiple(
        'excess', 'is_log_linear', 'rated_prevalence', 'relative_risk', 'wholly_attributable', 'former_excess_risk',
    ) }} as multiple
from exposures
