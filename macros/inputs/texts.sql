{#- rhs writes an apostrophe before a text that a spreadsheet would run as a formula. -#}
{% macro unescaped(text) -%}
    case when {{ matches(text, "(?s)'+[=+@-].*") }} then substring({{ text }}, 2) else {{ text }} end
{%- endmacro %}
