{% macro replace_table(relation, query) %}
    {{ return(adapter.dispatch('replace_table', 'rhs')(relation, query)) }}
{% endmacro %}

{% macro default__replace_table(relation, query) %}
    {% call statement('main') %}
        create or replace table {{ relation }} as {{ query }}
    {% endcall %}
{% endmacro %}

{% macro reorder_joins(is_allowed) %}
    {{ return(adapter.dispatch('reorder_joins', 'rhs')(is_allowed)) }}
{% endmacro %}

{% macro default__reorder_joins(is_allowed) %}
    {% call statement('plan') %}
        set disabled_optimizers = '{{ '' if is_allowed else 'join_order,build_side_probe_side' }}'
    {% endcall %}
{% endmacro %}

{% macro clear_scenarios(relation, scenarios) %}
    {{ return(adapter.dispatch('clear_scenarios', 'rhs')(relation, scenarios)) }}
{% endmacro %}

{% macro default__clear_scenarios(relation, scenarios) %}
    {% call statement('clear') %}
        delete from {{ relation }}
        where scenario_id not in (select scenario_id from {{ scenarios }} where not is_selected)
    {% endcall %}
{% endmacro %}

{% macro create_mart(relation, node, by_scenario) %}
    {{ return(adapter.dispatch('create_mart', 'rhs')(relation, node, by_scenario)) }}
{% endmacro %}

{% macro default__create_mart(relation, node, by_scenario) %}
    {% call statement('create') %}
        create or replace table {{ relation }} (
            {%- for column in node.columns.values() %}
                {{ column.name }} {{ column.data_type }}{{ ' not null' if column.constraints }}{{ ',' if not loop.last }}
            {%- endfor %}
        )
    {% endcall %}
{% endmacro %}

{% macro store_descriptions(relation, node) %}
    {{ return(adapter.dispatch('store_descriptions', 'rhs')(relation, node)) }}
{% endmacro %}

{% macro default__store_descriptions(relation, node) %}
    {% call statement('describe') %}
        comment on {{ relation.type }} {{ relation }} is {{ text_literal(node.description) }};
        {% for column in node.columns.values() %}
            comment on column {{ relation }}.{{ column.name }} is {{ text_literal(column.description) }};
        {% endfor %}
    {% endcall %}
{% endmacro %}

{% macro contracted_value(column) %}
    {{ return(adapter.dispatch('contracted_value', 'rhs')(column)) }}
{% endmacro %}

{% macro default__contracted_value(column) %}{{ column.name }}{% endmacro %}

{% macro update_scenarios(relation, scenarios, column, value) %}
    {{ return(adapter.dispatch('update_scenarios', 'rhs')(relation, scenarios, column, value)) }}
{% endmacro %}

{% macro default__update_scenarios(relation, scenarios, column, value) %}
    {% call statement('update') %}
        update {{ relation }} set {{ column }} = {{ value }} where scenario_id in (select scenario_id from {{ scenarios }})
    {% endcall %}
{% endmacro %}
