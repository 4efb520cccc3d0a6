-- A chronic disease in each cohort, year by year. The well fall ill at the incidence i, and the ill recover at the
-- remission r or die at the case fatality c. The year's two differential equations are solved exactly, after
-- Barendregt et al. (2003). Their own form is the same algebra, and has no finite answer when i is near c.
-- There may be too many rows to keep, so this is a view that int_life_table__burdens sums.
{{ config(materialized='view') }}
{% set cohort = 'life_table_id, disease_rates_key, start_age, last_year, disease_key' %}

with recursive rates as (
    select * from {{ ref('int_life_table__disease_rates') }}
    where is_first_copy and is_chronic
),

years as (
    -- A cohort starts with the population's prevalence at its age.
    select
        {{ cohort }},
        0 as year,
        rates.prevalence,
        0e0 as case_years,
        0e0 as new_cases,
        0e0 as death_rate
    from rates
    inner join {{ ref('int_life_table__cohorts') }} as cohorts using (disease_rates_key)
    where rates.age = cohorts.start_age

    union all

    select * from (
        with starts as (
            select
                {{ cohort }},
                year + 1 as year,
                start_age + year + 1 as age,
                prevalence as ill_at_start,
                1 - prevalence as well_at_start
            from years
            where year < last_year
        ),

        rated as (
            select
                {{ without_broadcast('multiples') }}
                starts.*,
                rates.incidence * coalesce(multiples.multiple, 1) as i,
                rates.remission as r,
                {{ with_trend('case_fatality', 'rates', 'starts.year') }} as c,
                rates.death_share
            from starts
            inner join rates using (disease_rates_key, disease_key, age)
            left join {{ ref('int_life_table__multiples') }} as multiples
                using (life_table_id, disease_key, band_age, year)
        ),

        -- A cohort with the disease dwindles at two rates, which lie q apart.
        roots as (
            select
                *,
                sqrt((i - c) * (i - c) + r * (r + 2 * (i + c))) as q
            from rated
        ),

        decays as (
            select
                *,
                exp((q - i - r - c) / 2) as slow_decay,
                exp(-q) as further_decay
            from roots
        ),

        -- A rate times "move" is the share who end the year in the other state. Near q = 0 it is taken from its series.
        factors as (
            select
                *,
                slow_decay * case when q < 1e-4 then 1 - q / 2 + q * q / 6 else (1 - further_decay) / q end as move,
                slow_decay * (1 + further_decay) / 2 as stay,
                (c + r - i) / 2 as gap
            from decays
        ),

        -- Of those alive at the start, the shares whom the disease leaves ill and well.
        ends as (
            select
                *,
                well_at_start * move * i + ill_at_start * (stay - move * gap) as ill,
                well_at_start * (stay + move * gap) + ill_at_start * move * r as well
            from factors
        ),

        means as (
            select
                *,
                (ill_at_start + ill) / (1 + ill + well) as mean_prevalence
            from ends
        )

        select
            {{ cohort }},
            year,
            ill / (ill + well) as prevalence,
            mean_prevalence as case_years,
            i * (1 - mean_prevalence) as new_cases,
            0 - death_share * ln(ill + well) as death_rate
        from means
    ) as next_year
)

select
    life_table_id,
    start_age,
    year,
    disease_key,
    prevalence,
    case_years,
    new_cases,
    death_rate
from years
where year > 0
