{% macro record(fields) %}
    {{ return(adapter.dispatch('record', 'rhs')(fields)) }}
{% endmacro %}

{% macro default__record(fields) -%}
    struct_pack({% for name, value in fields.items() %}"{{ name }}" := {{ value }}{{ ', ' if not loop.last }}{% endfor %})
{%- endmacro %}

{% macro list_of(values) %}
    {{ return(adapter.dispatch('list_of', 'rhs')(values)) }}
{% endmacro %}

{% macro default__list_of(values) -%}
    list_value({{ values | join(', ') }})
{%- endmacro %}

{% macro list_item(values, place) %}
    {{ return(adapter.dispatch('list_item', 'rhs')(values, place)) }}
{% endmacro %}

{% macro default__list_item(values, place) -%}
    list_extract({{ values }}, {{ place }})
{%- endmacro %}

{% macro explode(values) %}
    {{ return(adapter.dispatch('explode', 'rhs')(values)) }}
{% endmacro %}

{% macro default__explode(values) -%}
    unnest(list_value({{ values | join(', ') }}))
{%- endmacro %}

{% macro explode_list(values) %}
    {{ return(adapter.dispatch('explode_list', 'rhs')(values)) }}
{% endmacro %}

{% macro default__explode_list(values) -%}
    unnest({{ values }})
{%- endmacro %}

{% macro explode_numbers(first, last) %}
    {{ return(adapter.dispatch('explode_numbers', 'rhs')(first, last)) }}
{% endmacro %}

{% macro default__explode_numbers(first, last) -%}
    cast(unnest(range({{ first }}, {{ last }} + 1)) as integer)
{%- endmacro %}

{% macro stack_rows(relation, keys, rows) %}
    {% set records = [] %}
    {% for row in rows %}
        {% do records.append(record(row)) %}
    {% endfor %}
    select {{ keys | join(', ') }}{% for name in rows[0] %}, stacked.{{ name }} as {{ name }}{% endfor %}
    from (select {{ keys | join(', ') }}, {{ explode(records) }} as stacked from {{ relation }}) as exploded
{% endmacro %}
