-- Each effect in each year from 0: by area as the scenario has it, and for all areas in a variation or a trial.
-- A year that is not reported, or that nobody lives to, has 0 of whatever is counted.
{{ config(meta={'joins_as_written': true}) }}
{% set effect = 'scenario_id, risk_factor, variation, fall_scale, area' %}

with scenarios as (
    {{ run_scenarios('projection') }}
),

runs as (
    select * from {{ ref('int_projection__runs') }}
),

people as (
    select
        run_key,
        start_age,
        area,
        persons
    from {{ ref('int_projection__people') }}

    union all

    select
        run_key,
        cohorts.start_age,
        '' as area,
        cohorts.persons
    from {{ ref('int_projection__cohorts') }} as cohorts
    inner join runs using (run_key)
    where runs.variation != 0 or runs.fall_scale != 1
),

life_tables as (
    {% for name, condition in [('lives', 'true'), ('life_table', 'not is_detailed')] %}
        select
            run_key,
            start_age,
            year,
            {{ projection_measures() | join(', ') }}
        from {{ ref('int_projection__' ~ name) }}
        where {{ condition }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

by_run as (
    select run_key, area, year, {{ sums(projection_measures(), 'persons') }}
    from life_tables
    inner join people using (run_key, start_age)
    group by run_key, area, year
),

lived as (
    select {{ effect }}, year, {{ sums(projection_measures()) }}
    from by_run
    inner join runs using (run_key)
    group by {{ effect }}, year
),

years as (
    select
        {{ effect }},
        scenarios.first_year,
        {% for name in projection_measures() %}
            case when lived.{{ name }} is not null then 0e0 end as no_{{ name }},
        {% endfor %}
        {{ explode_numbers(0, 'scenarios.last_year') }} as year
    from lived
    inner join scenarios using (scenario_id)
    where lived.year = 1
)

select
    scenario_id,
    risk_factor,
    variation,
    fall_scale,
    nullif(area, '') as area,
    year,
    {% for name in projection_measures() %}
        coalesce(case when year >= first_year then lived.{{ name }} end, no_{{ name }}) as {{ name }},
    {% endfor %}
    year >= greatest(first_year, 1) as is_reported
from years
left join lived using ({{ effect }}, year)
