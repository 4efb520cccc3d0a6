-- Each risk factor's effect in each area, summed from the first year to each horizon, and per 100,000 people.
{{ config(materialized='factored_mart') }}
{% set keys = 'scenario_id, area, risk_factor, year, currency, price_year' %}
{% set columns = keys ~ ', ' ~ impact_measures() | join(', ') %}

with effects as (
    {{ rows_to_summarise('fct_impact', columns, summed='int_impact__group_effects') }}
),

yearly as (
    select {{ keys }}, {{ sum_impact_measures() }}
    from effects
    group by all
),

sums as (
    select
        scenario_id,
        area,
        risk_factor,
        min(year) over so_far as first_year,
        year as horizon_year,
        areas.persons,
        {% for measure in impact_measures() %}
            sum({{ measure }}) over so_far as {{ measure }},
        {% endfor %}
        currency,
        price_year
    from yearly
    inner join {{ ref('dim_area') }} as areas using (scenario_id, area)
    window so_far as (partition by scenario_id, area, risk_factor order by year)
),

{{ stored_factors('sums') }}

rates as (
    select
        *,
        {% for measure in impact_measures() %}
            {{ per_100k(measure, 'persons') }} as {{ measure }}_per_100k{% if not loop.last %},{% endif %}
        {% endfor %}
    from sums
)

select * from rates
