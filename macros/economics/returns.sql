{#- NPV = discounted savings - discounted spending. docs/decisions.md -#}
{% macro net_present_value(saved, spent) -%}
    ({{ saved }} - {{ spent }})
{%- endmacro %}

{#- return = discounted savings / discounted spending. docs/decisions.md -#}
{% macro return_per_unit(saved, spent) -%}
    ({{ saved }} / nullif({{ spent }}, 0))
{%- endmacro %}

{#-
    It pays when NPV >= 0, return >= 1 or net cost <= 0. docs/decisions.md
    A draw in which the programme costs nothing has no return, and has nothing to repay.
-#}
{% macro pays(measure, result) -%}
    case
        when {{ measure }} = 'net_present_value' then {{ result }} >= 0
        when {{ measure }} like '%return_per_unit' then coalesce({{ result }} >= 1, true)
        when {{ measure }} = 'incremental_cost' or {{ measure }} like '%net_cost' then {{ result }} <= 0
    end
{%- endmacro %}
