-- The people of each regression, by age group and level. Level 0 is the reference.
--   alone, comorbid    the living without, and with, another disease; level 1 has the disease
--   ..._by_time        the same; level 1 is in the first year, and level 2 in a later one
--   pair               the living with no disease but these two; levels 1 and 2 have one, and 3 both
--   death_...          everybody without, or with, a disease; level 1 died
{{ build_after(['int_illness_cost__claims_faults']) }}

with cells as (
    select * from {{ ref('stg_illness_cost__cells') }}
    where age_group is not null
),

diseases as (
    select * from {{ ref('stg_illness_cost__diseases') }}
),

by_disease as (
    select
        cells.*,
        diseases.disease,
        diseases.has_times,
        coalesce(diseases.disease in (main_disease, second_disease), false) as has_disease,
        case diseases.disease when main_disease then main_time when second_disease then second_time end as own_time,
        case
            when main_disease != diseases.disease or second_disease is not null then 'comorbid' else 'alone'
        end as kind
    from cells
    inner join diseases on cells.scenario_id = diseases.scenario_id
    where not cells.died
),

{% set sums = 'sex, age_group, persons, payers, cost_sum, cost_squares' %}
members as (
    select
        scenario_id,
        kind as regression,
        disease,
        '' as other_disease,
        case when has_disease then 1 else 0 end as level,
        {{ sums }}
    from by_disease

    union all

    select
        scenario_id,
        concat(kind, '_by_time') as regression,
        disease,
        '' as other_disease,
        case own_time when 'first_year' then 1 when 'later' then 2 else 0 end as level,
        {{ sums }}
    from by_disease
    where has_times and (own_time is not null or not has_disease)

    union all

    select
        by_disease.scenario_id,
        'pair' as regression,
        by_disease.disease,
        others.disease as other_disease,
        case when has_disease then 1 else 0 end
        + case when others.disease in (main_disease, second_disease) then 2 else 0 end as level,
        {{ sums }}
    from by_disease
    inner join diseases as others on by_disease.scenario_id = others.scenario_id and by_disease.disease < others.disease
    where
        coalesce(main_disease in (by_disease.disease, others.disease), true)
        and coalesce(second_disease in (by_disease.disease, others.disease), true)

    union all

    select
        scenario_id,
        case when main_disease is null then 'death_without_disease' else 'death_with_disease' end as regression,
        '' as disease,
        '' as other_disease,
        case when died then 1 else 0 end as level,
        {{ sums }}
    from cells
    where scenario_id in (
            select scenario_id from {{ ref('stg_illness_cost__inputs') }}
            where has_deaths
        )
)

select
    cast(dense_rank() over (order by scenario_id, regression, disease, other_disease, sex) as integer) as fit_key,
    scenario_id,
    regression,
    disease,
    other_disease,
    sex,
    age_group,
    {% for level in range(4) %}
        {% for prefix, name in [
            ('persons', 'persons'), ('n', 'payers'), ('s', 'cost_sum'), ('squares', 'cost_squares'),
        ] %}
            sum(case when level = {{ level }} then {{ name }} else 0 end) as {{ prefix }}{{ level }},
        {% endfor %}
    {% endfor %}
    sum(persons) as persons,
    sum(payers) as n
from members
group by scenario_id, regression, disease, other_disease, sex, age_group
