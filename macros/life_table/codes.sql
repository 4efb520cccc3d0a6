{% macro code_number(letter, category, digits, filler) -%}
    (ascii({{ letter }}) - ascii('A')) * 10000
    + cast({{ category }} || rpad(coalesce({{ digits }}, ''), 2, '{{ filler }}') as integer)
{%- endmacro %}
