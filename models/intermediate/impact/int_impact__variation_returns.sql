-- Each programme's cost, net present value and return in each variation: for those who pay, and for all payers.
{{ config(tags=['uncertainty']) }}
{% set keys = ['scenario_id', 'variation', 'risk_factor', 'payer'] %}
{% set rows = [] %}
{% for payer, name in impact_payers().items() %}
    {% do rows.append({'payer': text_literal(payer), 'saved': name}) %}
{% endfor %}

with scenarios as (
    {{ checked_scenarios('impact') }}
),

spending as (
    select
        spending.*,
        {{ discount_factor('scenarios.cost_discount_rate', 'spending.year') }} as cost_discount
    from {{ ref('int_core__spending') }} as spending
    inner join scenarios on spending.scenario_id = scenarios.scenario_id
),

savings as (
    select
        scenario_id,
        variation,
        {% for name in impact_payers().values() %}
            sum({{ name }} * {{ discount_factor('scenarios.cost_discount_rate', 'year') }}) as {{ name }},
        {% endfor %}
        risk_factor
    from {{ ref('int_impact__variation_totals') }}
    inner join scenarios using (scenario_id)
    where year is not null and scenario_id in (select spending.scenario_id from spending)
    group by scenario_id, variation, risk_factor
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
        cost_discount * {{ varied_value('programme_cost', 'origin', 'multiplier', 'drawn_value') }} as spent
    from savings
    inner join spending using (scenario_id, risk_factor)
    left join {{ ref('int_impact__intervals') }} using (scenario_id, value_id)
    left join {{ ref('int_impact__variations') }} using (scenario_id, variation, parameter)
),

totals as (
    select
        scenario_id,
        variation,
        risk_factor,
        coalesce(payer, 'all') as payer,
        sum(saved) as saved,
        sum(spent) as spent
    from flows
    group by scenario_id, variation, risk_factor, rollup(payer)
),

paying as (
    select
        scenario_id,
        risk_factor,
        payer
    from totals
    where variation = 0 and spent > 0
),

results as (
    select
        {{ keys | join(', ') }},
        totals.spent as discounted_programme_cost,
        {{ net_present_value('totals.saved', 'totals.spent') }} as net_present_value,
        {{ return_per_unit('totals.saved', 'totals.spent') }} as return_per_unit
    from totals
    inner join paying using (scenario_id, risk_factor, payer)
)

{{ measure_rows('results', keys, ['discounted_programme_cost', 'net_present_value', 'return_per_unit']) }}
