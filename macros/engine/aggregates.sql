{% macro listed(text) %}
    {{ return(adapter.dispatch('listed', 'rhs')(text)) }}
{% endmacro %}

{% macro default__listed(text) -%}
    array_to_string(list_sort(list_distinct(list({{ text }}) filter (where {{ text }} is not null))), ', ')
{%- endmacro %}

{% macro computed_once() %}
    {{ return(adapter.dispatch('computed_once', 'rhs')()) }}
{% endmacro %}

{% macro default__computed_once() %}materialized{% endmacro %}
