{% macro rows_by_age(seed_name) %}
    select
        *,
        coalesce(lead(first_age) over (partition by {{ series_key(seed_name) }} order by first_age) - 1, 120) as last_age
    from ({{ inherited_series(seed_name) }}) as series
{% endmacro %}

{% macro holds_at_age(rates, cells) -%}
    {{ cells }}.parameter_set = {{ rates }}.parameter_set and {{ cells }}.sex = {{ rates }}.sex
    and {{ cells }}.age between {{ rates }}.first_age and {{ rates }}.last_age
{%- endmacro %}
