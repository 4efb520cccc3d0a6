-- Each run's gains in each year from 0, times the people.
-- A year that is not reported, or that nobody lives to, has 0 of whatever is counted.
{{ config(meta={'joins_as_written': true}) }}

with lived as (
    select people.run_id, coalesce(people.area, '') as area, gains.year, {{ sums(projection_measures(), 'persons') }}
    from {{ ref('int_projection__gains') }} as gains
    inner join {{ ref('int_projection__people') }} as people using (comparison_id, start_age)
    group by all
),

years as (
    select
        run_id,
        lived.area,
        scenarios.first_year,
        {% for name in projection_measures() %}
            case when lived.{{ name }} is not null then 0e0 end as no_{{ name }},
        {% endfor %}
        {{ explode_numbers(0, 'scenarios.last_year') }} as year
    from lived
    inner join {{ ref('int_projection__runs') }} using (run_id)
    inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
    where lived.year = 1
)

select
    run_id,
    nullif(area, '') as area,
    year,
    {% for name in projection_measures() %}
        coalesce(case when year >= first_year then lived.{{ name }} end, no_{{ name }}) as {{ name }},
    {% endfor %}
    year >= greatest(first_year, 1) as is_reported
from years
left join lived using (run_id, area, year)
