{% macro listed(text, separator=', ') %}
    {{ return(adapter.dispatch('listed', 'rhs')(text, separator)) }}
{% endmacro %}

{% macro default__listed(text, separator) -%}
    array_to_string(list_sort(list_distinct(list({{ text }}) filter (where {{ text }} is not null))), '{{ separator }}')
{%- endmacro %}

{% macro computed_once() %}
    {{ return(adapter.dispatch('computed_once', 'rhs')()) }}
{% endmacro %}

{% macro default__computed_once() %}materialized{% endmacro %}
