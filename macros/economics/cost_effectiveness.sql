{#- The quadrant of the cost-effectiveness plane, from the signs of cost and health. docs/methods/economic-evaluation.md -#}
{% macro dominance(incremental_cost, health_gained) -%}
    case
        when {{ incremental_cost }} is null then 'no_programme_cost'
        when abs({{ incremental_cost }}) < 1e-6 and abs({{ health_gained }}) < 1e-9 then 'no_difference'
        when {{ incremental_cost }} < 1e-6 and {{ health_gained }} > -1e-9 then 'dominant'
        when {{ incremental_cost }} > -1e-6 and {{ health_gained }} < 1e-9 then 'dominated'
        when {{ health_gained }} > 0 then 'costs_more_gains_health'
        else 'costs_less_loses_health'
    end
{%- endmacro %}

{#- ICER = incremental cost / health gained, where neither option dominates. docs/methods/economic-evaluation.md -#}
{% macro icer(incremental_cost, health_gained) -%}
    case when {{ dominance(incremental_cost, health_gained) }} like 'costs%' then ({{ incremental_cost }}) / ({{ health_gained }}) end
{%- endmacro %}

{#- NMB = threshold * health gained - incremental cost. docs/methods/economic-evaluation.md -#}
{% macro net_monetary_benefit(incremental_cost, health_gained, threshold) -%}
    ({{ threshold }} * {{ health_gained }} - {{ incremental_cost }})
{%- endmacro %}
