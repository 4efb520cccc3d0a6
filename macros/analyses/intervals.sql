{% macro stated_interval(stated, columns, own_name='null') -%}
    coalesce({{ own_name }}, concat_ws(' ', {{ stated }}.parameter_table{% for name in columns %}, {{ stated }}.{{ name }}{% endfor %})) as own_name,
    cast({{ stated }}.seed_line as string) as draw_key,
    {{ stated }}.distribution,
    {{ stated }}.scale,
    {{ stated }}.lower_limit,
    {{ stated }}.upper_limit,
    {{ specificity(stated, columns) if columns else 0 }} as specificity,
    {{ stated }}.source_id,
    {{ stated }}.seed_line
{%- endmacro %}

{% macro interval_fits(stated, cells, columns) -%}
    {{ cells }}.scenario_id = {{ stated }}.scenario_id and {{ cells }}.parameter_table = {{ stated }}.parameter_table
    {% for name in columns %}and ({{ stated }}.{{ name }} is null or {{ cells }}.{{ name }} = {{ stated }}.{{ name }}) {% endfor %}
{%- endmacro %}

{% macro one_way_range_interval(parameter, scenarios) -%}
    concat({{ parameter }}, ' (range)') as own_name,
    {{ parameter }} as draw_key,
    cast(null as string) as distribution,
    'relative' as scale,
    1 - {{ scenarios }}.one_way_range as lower_limit,
    1 + {{ scenarios }}.one_way_range as upper_limit,
    -2 as specificity,
    'illustrative' as source_id,
    cast(null as integer) as seed_line
{%- endmacro %}

{#-
    A draw is known by its name alone, so two draws must never have one. Values that share a draw take the name
    of the first of them, chosen only once the winners are known: a value that another row has won lends none.
-#}
{% macro winning_intervals(candidates) %}
    with ranked as (
        select *, rank() over (partition by scenario_id, value_id order by specificity desc) as precedence
        from {{ candidates }}
    )

    select
        *,
        min(own_name) over (partition by scenario_id, specificity, draw_key) as parameter,
        case when scale = 'relative' then 1 else value end as point
    from ranked
    where precedence = 1
{% endmacro %}
