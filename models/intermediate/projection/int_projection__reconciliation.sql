-- The people whom a projection from an earlier year expects to be ill, beside those whom a register then counted.
-- The same survivors at the first year's prevalence for their age show what the model adds to no model at all.
{{ config(tags=['outside_figures']) }}

with counted as (
    select
        scenarios.scenario_id,
        published.*
    from {{ ref('published_projection_ill') }} as published
    inner join ({{ checked_scenarios('projection') }}) as scenarios using (population_id)
    where scenarios.scenario_id not in (select limited.scenario_id from {{ ref('scenario_areas') }} as limited)
),

expected as (
    select
        scenario_id,
        disease,
        year,
        sum(people.persons * lives.baseline_survivors * years.baseline_prevalence) as modelled,
        sum(people.persons * lives.baseline_survivors * rates.prevalence) as held
    from counted
    inner join {{ ref('int_projection__lives') }} as lives using (scenario_id, year)
    inner join {{ ref('int_projection__people') }} as people using (comparison_id, start_age)
    inner join {{ ref('stg_life_table__disease_ages') }} as rates using (scenario_id, disease, sex)
    inner join {{ ref('int_projection__disease_years') }} as years using (comparison_id, start_age, year, disease_key)
    where rates.is_chronic and rates.age = start_age + year and rates.age >= counted.first_age
    group by scenario_id, disease, year
)

{% for name, cause in [('modelled', 'counted.note'), ('held', 'cast(null as string)')] %}
    select
        scenario_id,
        concat('people ill after ', cast(year as string), ' years') as source_table,
        disease as row_label,
        '{{ name }}' as column_label,
        'people_ill' as measure,
        counted.persons as published,
        expected.{{ name }} as computed,
        'forecast_error' as difference_class,
        {{ cause }} as cause
    from counted
    inner join expected using (scenario_id, disease, year)
    {% if not loop.last %}union all{% endif %}
{% endfor %}
