-- A run less its comparator, for one person of each cohort in each year. With draws there are too many rows to keep.
{{ config(materialized='view') }}

with comparisons as (
    select distinct
        comparisons.comparison_id,
        comparisons.kind,
        comparisons.sex,
        comparisons.life_table_id,
        comparisons.comparator_table_id,
        runs.inputs_id,
        runs.last_year
    from {{ ref('int_life_table__comparisons') }} as comparisons
    inner join {{ ref('int_life_table__runs') }} as runs on comparisons.run_id = runs.run_id
),

differences as (
    select
        comparisons.comparison_id,
        comparisons.kind,
        comparisons.inputs_id,
        comparisons.sex,
        own.start_age,
        own.year,
        own.start_age + own.year as age,
        other.person_years as baseline_years,
        own.person_years as scenario_years,
        other.deaths as baseline_deaths,
        other.survivors as baseline_survivors,
        {{ difference('own.person_years', 'other.person_years') }} as life_years_gained,
        {{ difference('own.qalys', 'other.qalys') }} as qalys_gained,
        {{ difference('other.deaths', 'own.deaths', 'other.person_years') }} as deaths_postponed,
        {% for payer, saved in payer_savings().items() %}
            {{ difference('other.' ~ payer ~ '_cost', 'own.' ~ payer ~ '_cost') }} as {{ saved }},
        {% endfor %}
        {{ difference('other.new_cases', 'own.new_cases') }} as cases_avoided,
        {{ difference('other.case_years', 'own.case_years') }} as case_years_avoided
    from {{ ref('int_life_table__years') }} as own
    inner join comparisons on own.life_table_id = comparisons.life_table_id and own.year <= comparisons.last_year
    inner join {{ ref('int_life_table__years') }} as other
        on comparisons.comparator_table_id = other.life_table_id
            and own.start_age = other.start_age and own.year = other.year
)

select
    {% for payer in payer_savings() %}
        differences.life_years_gained * unrelated.{{ payer }}_cost as {{ payer }}_added_years_cost,
    {% endfor %}
    differences.*
from differences
inner join {{ ref('int_life_table__unrelated_costs') }} as unrelated using (inputs_id, sex, age)
