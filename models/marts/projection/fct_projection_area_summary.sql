-- Each effect in each area, summed from the first year to each horizon, and per 100,000 inhabitants.
{{ config(materialized='factored_mart') }}
{% set rated = ['life_years_gained', 'qalys_gained', 'deaths_postponed', 'medical_cost_saved', 'medical_net_saved'] %}

with sums as (
    select
        scenario_id,
        risk_factor,
        area,
        min(year) over so_far as first_year,
        year as horizon_year,
        areas.persons,
        {{ sums(projection_headlines(), window='so_far') }},
        currency,
        price_year
    from {{ ref('int_projection__yearly_effects') }}
    inner join {{ ref('dim_area') }} as areas using (scenario_id, area)
    inner join {{ ref('int_life_table__money_units') }} using (scenario_id)
    where kind in ('scenario', 'risk_factor')
    window so_far as (partition by scenario_id, risk_factor, area order by year)
),

{{ stored_factors('sums') }}

rates as (
    select
        *,
        {% for name in rated %}
            {{ per_100k(name, 'persons') }} as {{ name }}_per_100k{% if not loop.last %},{% endif %}
        {% endfor %}
    from sums
)

select * from rates
