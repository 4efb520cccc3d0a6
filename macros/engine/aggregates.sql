{% macro listed(text) %}
    {{ return(adapter.dispatch('listed', 'rhs')(text)) }}
{% endmacro %}

{% macro default__listed(text) -%}
    array_to_string(list_sort(list_distinct(list({{ text }}) filter (where {{ text }} is not null))), ', ')
{%- endmacro %}
