{% macro calendar_year(year, base_year) -%}
    cast({{ base_year }} + {{ year }} as integer)
{%- endmacro %}

{#- The seeds count years from the base year, and a reader thinks in calendar years. A warning gives both: 5 (2030). -#}
{% macro year_name(year, base_year) -%}
    concat_ws(' ', cast({{ year }} as string), '(' || cast({{ calendar_year(year, base_year) }} as string) || ')')
{%- endmacro %}
