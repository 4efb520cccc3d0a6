-- Discounted years in each state and discounted events, for each run and span of ages in which no reward changes.
-- Nothing counts in year 0 or for the year of death, and there is no half-cycle correction.
{% set rows = [] %}
{% for basis in reward_bases() %}
    {% do rows.append({
        'basis': text_literal(basis), 'for_costs': basis ~ '_for_costs', 'for_health': basis ~ '_for_health',
    }) %}
{% endfor %}

with spans as (
    select
        run_key,
        sex,
        {% for basis, amount in reward_bases().items() %}
            sum({{ amount }} * cost_discount) as {{ basis }}_for_costs,
            sum({{ amount }} * health_discount) as {{ basis }}_for_health,
        {% endfor %}
        span_age
    from {{ ref('int_metabolic__trace') }}
    group by run_key, sex, span_age
)

{{ stack_rows('spans', ['run_key', 'sex', 'span_age'], rows) }}
