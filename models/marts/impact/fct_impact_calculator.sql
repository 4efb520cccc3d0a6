-- The effect of one percentage point up to each horizon, in each area and in all. Multiplied, it gives any fall's.
-- Where a scenario has targets, the point is a part of them, in their own groups and years. Else all groups fall alike.
with per_point as (
    {{ rows_to_summarise('fct_impact_per_point') }}
),

area_summary as (
    {{ rows_to_summarise('fct_impact_area_summary') }}
),

even_years as (
    select
        scenario_id,
        area,
        risk_factor,
        year,
        coalesce(min(nullif(largest_fall, 0)), 0) as largest_fall,
        max(currency) as currency,
        max(price_year) as price_year,
        {{ sum_impact_measures() }}
    from per_point
    group by scenario_id, risk_factor, year, rollup(area)
),

own_effects as (
    select scenario_id, area, risk_factor, horizon_year, {{ sum_impact_measures() }}
    from area_summary
    group by scenario_id, risk_factor, horizon_year, rollup(area)
)

select
    even.scenario_id,
    even.area,
    even.risk_factor,
    even.year as horizon_year,
    targets.target_fall,
    targets.last_year_fall,
    targets.target_year,
    targets.is_uniform,
    coalesce(targets.largest_fall, even.largest_fall) as largest_fall,
    {% for measure in impact_measures() %}
        coalesce(own.{{ measure }} / targets.target_fall, sum(even.{{ measure }}) over so_far) as {{ measure }},
    {% endfor %}
    even.currency,
    even.price_year
from even_years as even
left join {{ ref('fct_impact_targets') }} as targets
    on even.scenario_id = targets.scenario_id
        and even.risk_factor = targets.risk_factor
        and even.area is not distinct from targets.area
        and targets.target_fall != 0
left join own_effects as own
    on even.scenario_id = own.scenario_id
        and even.risk_factor = own.risk_factor
        and even.area is not distinct from own.area
        and even.year = own.horizon_year
window so_far as (partition by even.scenario_id, even.area, even.risk_factor order by even.year)
