{% macro json_text(columns) %}
    {{ return(adapter.dispatch('json_text', 'rhs')(columns) if columns else "'{}'") }}
{% endmacro %}

{% macro default__json_text(columns) -%}
    cast(json_merge_patch('{}', to_json(struct_pack({{ columns | join(', ') }}))) as string)
{%- endmacro %}

{% macro json_field(text, name) %}
    {{ return(adapter.dispatch('json_field', 'rhs')(text, name)) }}
{% endmacro %}

{% macro default__json_field(text, name) -%}
    json_extract_string({{ text }}, concat('/', {{ name }}))
{%- endmacro %}
