{% macro spark__replace_table(relation, query) %}
    {% do run_query('drop table if exists ' ~ relation) %}
    {% call statement('main') %}
        create table {{ relation }} using parquet as {{ query }}
    {% endcall %}
{% endmacro %}

{% macro spark__reorder_joins(is_allowed) %}{% endmacro %}

{% macro spark__run_together(statements) %}
    {% for text in statements %}
        {% call statement('main') %}{{ text }}{% endcall %}
    {% endfor %}
{% endmacro %}

{% macro spark__clear_scenarios(relation, scenarios) %}
    {% set query %}
        select distinct scenario_id from {{ relation }}
        where scenario_id not in (select scenario_id from {{ scenarios }} where not is_selected)
    {% endset %}
    {% set statements = [] %}
    {% for row in run_query(query) %}
        {% do statements.append('alter table ' ~ relation ~ ' drop partition (scenario_id = ' ~ text_literal(row[0]) ~ ')') %}
    {% endfor %}
    {{ return(statements) }}
{% endmacro %}

{% macro spark__create_mart(relation, node, by_scenario) %}
    {% set create %}
        create table {{ relation }} (
            {%- for column in node.columns.values() %}
                {{ column.name }} {{ column.data_type }} comment {{ text_literal(column.description) }}{{ ',' if not loop.last }}
            {%- endfor %}
        ) using parquet
        {{ 'partitioned by (scenario_id)' if by_scenario }}
        comment {{ text_literal(node.description) }}
    {% endset %}
    {{ return(['drop table if exists ' ~ relation, create]) }}
{% endmacro %}

{% macro spark__contracted_values(columns) -%}
    {%- for name, column in columns.items() -%}
        {%- if column.constraints %}coalesce({{ name }}, raise_error('{{ name }} must not be empty')){% else %}{{ name }}{% endif -%}
        {{ ', ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{% macro spark__failure(text) %}raise_error({{ text_literal(text) }}){% endmacro %}

{% macro spark__store_descriptions(relation, node) %}{{ return([]) }}{% endmacro %}

{% macro spark__update_scenarios(relation, scenarios, column, value) %}
    {% set copy = relation.incorporate(path={'identifier': relation.identifier ~ '__updated'}) %}
    {% set query %}
        select
            * except ({{ column }}),
            case when scenario_id in (select scenario_id from {{ scenarios }}) then {{ value }} else {{ column }} end as {{ column }}
        from {{ relation }}
    {% endset %}
    {% do run_query('drop table if exists ' ~ copy) %}
    {% do run_query('create table ' ~ copy ~ ' using parquet as ' ~ query) %}
    {% do run_query('insert overwrite ' ~ relation ~ ' by name select * from ' ~ copy) %}
    {% do run_query('drop table ' ~ copy) %}
{% endmacro %}

{#- Spark would keep one broadcast copy for each year of a recursion, until its driver ran out of memory. -#}
{% macro spark__without_broadcast(alias) %}/*+ SHUFFLE_HASH({{ alias }}) */{% endmacro %}
