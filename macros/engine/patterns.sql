{% macro matches(text, pattern) %}
    {{ return(adapter.dispatch('matches', 'rhs')(text, pattern)) }}
{% endmacro %}

{% macro default__matches(text, pattern) -%}
    regexp_full_match({{ text }}, {{ text_literal(pattern) }})
{%- endmacro %}

{% macro replaced(text, pattern, replacement) %}
    {{ return(adapter.dispatch('replaced', 'rhs')(text, pattern, replacement)) }}
{% endmacro %}

{% macro default__replaced(text, pattern, replacement) -%}
    regexp_replace({{ text }}, {{ text_literal(pattern) }}, {{ text_literal(replacement) }}, 'g')
{%- endmacro %}
