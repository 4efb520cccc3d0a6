{#- saved = avoided * a case's cost for one year. The RHS report. -#}
{% macro cost_saved(cases, annual_cost) -%}
    {{ cases }} * {{ annual_cost }}
{%- endmacro %}

{#- v = (1 + r) ^ -t. docs/methods/economic-evaluation.md -#}
{% macro discount_factor(rate, year) -%}
    power(1 + coalesce({{ rate }}, 0), -({{ year }}))
{%- endmacro %}

{#- cost' = cost * index(to) / index(from). docs/methods/economic-evaluation.md -#}
{% macro restated(cost, from_year, to_year, from_index, to_index) -%}
    case when {{ from_year }} = {{ to_year }} then {{ cost }} else {{ cost }} * {{ to_index }} / {{ from_index }} end
{%- endmacro %}
