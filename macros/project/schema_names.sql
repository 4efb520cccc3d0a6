{% macro generate_schema_name(custom_schema_name, node) -%}
    {{ custom_schema_name or target.schema }}
{%- endmacro %}

{% macro generate_database_name(custom_database_name, node) -%}
    {% if target.type != 'duckdb' %}
        {{ return(none) }}
    {% endif %}
    {{ return('work' if node.resource_type == 'model' and node.fqn[1] not in ('marts', 'bi') else target.database) }}
{%- endmacro %}
