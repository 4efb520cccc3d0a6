{% macro net_present_value(saved, spent) -%}
    ({{ saved }} - {{ spent }})
{%- endmacro %}

{% macro return_per_unit(saved, spent) -%}
    ({{ saved }} / nullif({{ spent }}, 0))
{%- endmacro %}

{#- The joint effect is that of every target, so it bears every cost, whichever risk factor the cost names. -#}
{% macro programme_spending() %}
    select
        scenario_id,
        charges.risk_factor,
        costs.payer,
        {{ impact_value_id('programme_cost') }} as value_id,
        costs.annual_cost * costs.price_factor as programme_cost,
        {{ explode_numbers('costs.first_year', 'costs.last_year') }} as year
    from {{ ref('int_impact__programme_costs') }} as costs
    inner join (
        select scenario_id, seed_line, risk_factor from {{ ref('int_impact__programme_costs') }}
        union
        select scenario_id, own.seed_line, 'joint' as risk_factor
        from {{ ref('int_impact__programme_costs') }} as own
        inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
        where scenarios.combine_risk_factors
    ) as charges using (scenario_id, seed_line)
{% endmacro %}

{#- A draw in which the programme costs nothing has no return, and has nothing to repay. -#}
{% macro pays(measure, result) -%}
    case
        when {{ measure }} = 'net_present_value' then {{ result }} >= 0
        when {{ measure }} like '%return_per_unit' then coalesce({{ result }} >= 1, true)
        when {{ measure }} = 'incremental_cost' or {{ measure }} like '%net_cost' then {{ result }} <= 0
    end
{%- endmacro %}
