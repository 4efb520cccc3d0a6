-- The effect of one percentage point up to each horizon, in each area and in all. Multiplied, it gives any reduction's.
-- Where a scenario has targets, the point is a part of them, in their own groups and years. Else all groups have it.
with per_point as (
    {{ rows_to_summarise('fct_impact_per_point') }}
),

area_summary as (
    {{ rows_to_summarise('fct_impact_area_summary') }}
),

targets as (
    select * from {{ ref('fct_impact_targets') }}
    where target_fall != 0
),

own_effects as (
    select scenario_id, area, risk_factor, horizon_year, currency, price_year, {{ impact_measures() | join(', ') }}
    from area_summary
    union all
    select scenario_id, null as area, risk_factor, horizon_year, currency, price_year, {{ sum_impact_measures() }}
    from area_summary
    group by scenario_id, risk_factor, horizon_year, currency, price_year
),

even_years as (
    {% for area in ['even.area', 'null'] %}
        select
            even.scenario_id,
            cast({{ area }} as string) as area,
            even.risk_factor,
            even.year,
            coalesce(min(nullif(even.largest_fall, 0)), 0) as largest_fall,
            even.currency,
            even.price_year,
            {{ sum_impact_measures() }}
        from per_point as even
        where not exists (
                select 1 from targets
                where targets.scenario_id = even.scenario_id and targets.risk_factor = even.risk_factor
                    and targets.area {{ 'is null' if area == 'null' else '= even.area' }}
            )
        group by all
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    own.scenario_id,
    own.area,
    own.risk_factor,
    own.horizon_year,
    targets.target_fall,
    targets.last_year_fall,
    targets.target_year,
    targets.is_uniform,
    targets.largest_fall,
    {% for measure in impact_measures() %}
        own.{{ measure }} / targets.target_fall as {{ measure }},
    {% endfor %}
    own.currency,
    own.price_year
from own_effects as own
inner join targets
    on own.scenario_id = targets.scenario_id
        and own.risk_factor = targets.risk_factor
        and own.area is not distinct from targets.area

union all

select
    scenario_id,
    area,
    risk_factor,
    year as horizon_year,
    null as target_fall,
    null as last_year_fall,
    null as target_year,
    null as is_uniform,
    largest_fall,
    {{ sums(impact_measures(), window='so_far') }},
    currency,
    price_year
from even_years
window so_far as (partition by scenario_id, area, risk_factor order by year)
