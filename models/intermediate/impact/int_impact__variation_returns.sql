-- Each programme's cost, net present value and return in each draw and one-way case: for those who pay, and for all.
{{ config(tags=['uncertainty']) }}
{% set keys = ['scenario_id', 'variation', 'risk_factor', 'payer'] %}
{% set saved = impact_payers().values() | list %}
{% set rows = [] %}
{% for payer, name in impact_payers().items() %}
    {% do rows.append({'payer': text_literal(payer), 'saved': name}) %}
{% endfor %}

with spending as (
    select * from {{ ref('int_core__spending') }}
),

yearly_savings as (
    select * from {{ ref('int_impact__variation_totals') }}
    where year is not null and scenario_id in (select spending.scenario_id from spending)
),

savings as (
    select
        scenario_id,
        variation,
        {% for name in saved %}
            sum(discounted_{{ name }}) as {{ name }},
        {% endfor %}
        risk_factor
    from ({{ discounted_flows('yearly_savings', saved, has_qalys=false) }}) as discounted
    group by scenario_id, variation, risk_factor
),

yearly_spending as (
    select
        {{ keys | join(', ') }},
        spending.year,
        {{ varied_value('programme_cost', 'origin', 'multiplier', 'drawn_value') }} as spent
    from savings
    inner join spending using (scenario_id, risk_factor)
    left join {{ ref('int_impact__intervals') }} using (scenario_id, value_id)
    left join {{ ref('int_impact__variations') }} using (scenario_id, variation, parameter)
),

flows as (
    select
        {{ keys | join(', ') }},
        saved,
        0 as spent
    from ({{ stack_rows('savings', keys[:3], rows) }}) as by_payer

    union all

    select
        {{ keys | join(', ') }},
        0 as saved,
        discounted_spent as spent
    from ({{ discounted_flows('yearly_spending', ['spent'], has_qalys=false) }}) as discounted
),

present_values as (
    select
        scenario_id,
        variation,
        risk_factor,
        coalesce(payer, 'all') as payer,
        sum(saved) as discounted_cost_saved,
        sum(spent) as discounted_programme_cost
    from flows
    group by scenario_id, variation, risk_factor, rollup(payer)
)

{{ varied_returns('present_values', 'payer', keys) }}
