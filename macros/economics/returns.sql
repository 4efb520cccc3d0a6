{#- NPV = discounted savings - discounted spending. docs/methods/economic-evaluation.md -#}
{% macro net_present_value(saved, spent) -%}
    ({{ saved }} - {{ spent }})
{%- endmacro %}

{#- return = discounted savings / discounted spending. docs/methods/economic-evaluation.md -#}
{% macro return_per_unit(saved, spent) -%}
    ({{ saved }} / nullif({{ spent }}, 0))
{%- endmacro %}

{#- The year from which the discounted balance stays at zero or above, over rows by year. docs/methods/economic-evaluation.md -#}
{% macro break_even_year(balance, spent, year) -%}
    case when max_by({{ balance }}, {{ year }}) >= 0 and sum({{ spent }}) > 0 then coalesce(
        max(case when {{ balance }} < 0 then {{ year }} + 1 end), min(case when {{ spent }} > 0 then {{ year }} end)
    ) end
{%- endmacro %}

{#- The x at which slope x + bend x^2 first reaches a sum, in the form that stays exact as the bend nears 0. docs/methods/economic-evaluation.md -#}
{% macro required_scale(amount, slope, bend) -%}
    {% set square = '(' ~ slope ~ ' * ' ~ slope ~ ' + 4 * ' ~ bend ~ ' * ' ~ amount ~ ')' %}
    case when {{ slope }} > 0 and {{ square }} >= 0 then 2 * {{ amount }} / ({{ slope }} + sqrt({{ square }})) end
{%- endmacro %}

{#-
    It pays when NPV >= 0, return >= 1 or net cost <= 0. docs/methods/economic-evaluation.md
    A draw in which the programme costs nothing has no return, and has nothing to repay.
-#}
{% macro pays(measure, result) -%}
    case
        when {{ measure }} in ('net_present_value', 'net_cost_saved') then {{ result }} >= 0
        when {{ measure }} like '%return_per_unit' then coalesce({{ result }} >= 1, true)
        when {{ measure }} = 'incremental_cost' or {{ measure }} like '%net_cost' then {{ result }} <= 0
    end
{%- endmacro %}
