{% macro at_level(prefix, level) -%}
    case {{ level }}{% for number in range(4) %} when {{ number }} then {{ prefix }}{{ number }}{% endfor %} end
{%- endmacro %}
