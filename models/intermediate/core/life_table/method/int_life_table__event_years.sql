-- An event in each cohort, year by year. It is a case that lasts one year, as in the impact model.
-- The multiple of its incidence is that of its deaths too. A cause of death with no cases has no incidence.
{{ config(materialized='view') }}

with rates as (
    select * from {{ ref('int_life_table__disease_rates') }}
    where is_first_copy and not is_chronic
),

events as (
    select * from {{ ref('int_life_table__event_rates') }}
    where is_first_copy
),

years as (
    select
        *,
        {{ explode_numbers(1, 'last_year') }} as year
    from {{ ref('int_life_table__cohorts') }}
),

aged as (
    select
        *,
        start_age + year as age
    from years
),

multiplied as (
    select
        life_table_id,
        aged.start_age,
        year,
        disease_key,
        coalesce(events.incidence, 0) * coalesce(multiples.multiple, 1) as new_cases,
        {{ with_trend('death_rate', 'rates', 'aged.year') }} * coalesce(multiples.multiple, 1) as death_rate
    from aged
    inner join rates using (disease_rates_key, age)
    left join events using (event_rates_key, disease_key, band_age)
    left join {{ ref('int_life_table__multiples') }} as multiples using (life_table_id, disease_key, band_age, year)
)

select
    life_table_id,
    start_age,
    year,
    disease_key,
    cast(null as double) as prevalence,
    new_cases as case_years,
    new_cases,
    death_rate
from multiplied
