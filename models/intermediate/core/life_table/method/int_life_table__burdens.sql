-- What the diseases do to a person-year of each cohort: cases, deaths, lost quality of life, and whatever else a
-- case-year is counted in. They are summed, unless the life table is wanted by disease.
-- DuckDB cannot tell how many rows the cohorts' years are. Left to order the joins, it may hold them all in memory.
{{ config(meta={'joins_as_written': true}) }}

with rates as (
    select * from {{ ref('int_life_table__disease_rates') }}
    where is_first_copy
),

disease_years as (
    select * from {{ ref('int_life_table__chronic_years') }}
    union all
    select * from {{ ref('int_life_table__event_years') }}
)

select
    years.life_table_id,
    years.start_age,
    years.year,
    case when life_tables.is_by_disease then years.disease_key end as disease_key,
    max(case when life_tables.is_by_disease then years.prevalence end) as prevalence,
    sum(years.case_years) as case_years,
    sum(years.new_cases) as new_cases,
    sum(years.death_rate) as death_rate,
    sum(years.case_years * rates.daly_weight) as disability,
    {{ sums(case_year_amounts(), 'years.case_years') }}
from disease_years as years
inner join {{ ref('int_life_table__tables') }} as life_tables on years.life_table_id = life_tables.life_table_id
inner join rates
    on life_tables.disease_rates_key = rates.disease_rates_key and years.disease_key = rates.disease_key
        and years.start_age + years.year = rates.age
group by all
