-- Each disease in the scenario beside its baseline, per person-year of each cohort.
{{ config(materialized='view') }}

with burdens as (
    select * from {{ ref('int_life_table__burdens') }}
    where disease_key is not null
)

select
    lives.comparison_id,
    lives.start_age,
    lives.year,
    own.disease_key,
    other.prevalence as baseline_prevalence,
    other.case_years as baseline_ill,
    own.case_years as scenario_ill,
    other.new_cases as baseline_cases,
    own.new_cases as scenario_cases
from {{ ref('int_projection__lives') }} as lives
inner join burdens as own
    on lives.life_table_id = own.life_table_id and lives.start_age = own.start_age and lives.year = own.year
inner join burdens as other
    on lives.comparator_table_id = other.life_table_id and lives.start_age = other.start_age and lives.year = other.year
        and own.disease_key = other.disease_key
