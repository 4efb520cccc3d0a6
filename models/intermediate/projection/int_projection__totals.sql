-- Each run's gains in each year from 0, times the people.
-- A year that is not reported, or that nobody lives to, has 0 of whatever is counted.
-- A draw on a sample of the ages is scaled to the exact result.
{{ config(meta={'joins_as_written': true}) }}

with lived as (
    select people.run_id, coalesce(people.area, '') as area, gains.year, {{ sums(gained_measures(), 'persons') }}
    from {{ ref('int_life_table__gains') }} as gains
    inner join {{ ref('int_projection__people') }} as people using (comparison_id, start_age)
    group by all
),

years as (
    select
        run_id,
        lived.area,
        scenarios.first_year,
        {% for name in gained_measures() %}
            case when lived.{{ name }} is not null then 0e0 end as no_{{ name }},
        {% endfor %}
        {{ explode_numbers(0, 'scenarios.last_year') }} as year
    from lived
    inner join {{ ref('int_life_table__runs') }} using (run_id)
    inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
    where lived.year = 1
),

totals as (
    select
        run_id,
        nullif(area, '') as area,
        year,
        {% for name in gained_measures() %}
            coalesce(case when year >= first_year then lived.{{ name }} end, no_{{ name }}) as {{ name }},
        {% endfor %}
        year >= greatest(first_year, 1) as is_reported
    from years
    left join lived using (run_id, area, year)
),

{% for name, kinds in [('exact', ['scenario', 'risk_factor']), ('sampled', ['sample'])] %}
    {{ name }} as (
        select scenario_id, risk_factor, year, {{ sums(gained_measures()) }}
        from totals
        inner join {{ ref('int_life_table__runs') }} using (run_id)
        where kind in ({{ text_literals(kinds) }})
        group by scenario_id, risk_factor, year
    ){{ ',' if not loop.last }}
{% endfor %}

select
    run_id,
    totals.area,
    year,
    {% for name in gained_measures() %}
        case
            when runs.is_sampled then {{ scaled_to_exact('totals.' ~ name, 'sampled.' ~ name, 'exact.' ~ name) }}
            else totals.{{ name }}
        end as {{ name }},
    {% endfor %}
    totals.is_reported
from totals
inner join {{ ref('int_life_table__runs') }} as runs using (run_id)
left join exact using (scenario_id, risk_factor, year)
left join sampled using (scenario_id, risk_factor, year)
