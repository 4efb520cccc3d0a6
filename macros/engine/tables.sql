{% macro replace_table(relation, query) %}
    {{ return(adapter.dispatch('replace_table', 'rhs')(relation, query)) }}
{% endmacro %}

{% macro default__replace_table(relation, query) %}
    {% call statement('main', auto_begin=false) %}
        create or replace table {{ relation }} as {{ query }}
    {% endcall %}
{% endmacro %}

{% macro reorder_joins(is_allowed) %}
    {{ return(adapter.dispatch('reorder_joins', 'rhs')(is_allowed)) }}
{% endmacro %}

{% macro default__reorder_joins(is_allowed) %}
    {% call statement('plan', auto_begin=false) %}
        set disabled_optimizers = '{{ '' if is_allowed else 'join_order,build_side_probe_side' }}'
    {% endcall %}
{% endmacro %}

{% macro run_together(statements) %}
    {{ return(adapter.dispatch('run_together', 'rhs')(statements)) }}
{% endmacro %}

{% macro default__run_together(statements) %}
    {% call statement('main') %}
        {{ statements | join(';\n') }}
    {% endcall %}
    {% do adapter.commit() %}
{% endmacro %}

{% macro clear_scenarios(relation, scenarios) %}
    {{ return(adapter.dispatch('clear_scenarios', 'rhs')(relation, scenarios)) }}
{% endmacro %}

{% macro default__clear_scenarios(relation, scenarios) %}
    {{ return([
        'delete from ' ~ relation ~ ' where scenario_id not in (select scenario_id from ' ~ scenarios ~ ' where not is_selected)'
    ]) }}
{% endmacro %}

{% macro create_mart(relation, node, by_scenario) %}
    {{ return(adapter.dispatch('create_mart', 'rhs')(relation, node, by_scenario)) }}
{% endmacro %}

{% macro default__create_mart(relation, node, by_scenario) %}
    {% set create %}
        create or replace table {{ relation }} (
            {%- for column in node.columns.values() %}
                {{ column.name }} {{ column.data_type }}{{ ' not null' if column.constraints }}{{ ',' if not loop.last }}
            {%- endfor %}
        )
    {% endset %}
    {{ return([create]) }}
{% endmacro %}

{% macro store_descriptions(relation, node) %}
    {{ return(adapter.dispatch('store_descriptions', 'rhs')(relation, node)) }}
{% endmacro %}

{% macro default__store_descriptions(relation, node) %}
    {% set name = relation | string %}
    {% set statements = ['comment on ' ~ relation.type ~ ' ' ~ name ~ ' is ' ~ default__text_literal(node.description)] %}
    {% for column in node.columns.values() %}
        {% do statements.append('comment on column ' ~ name ~ '.' ~ column.name ~ ' is ' ~ default__text_literal(column.description)) %}
    {% endfor %}
    {{ return(statements) }}
{% endmacro %}

{% macro contracted_values(columns) %}
    {{ return(adapter.dispatch('contracted_values', 'rhs')(columns)) }}
{% endmacro %}

{% macro default__contracted_values(columns) %}{{ columns | join(', ') }}{% endmacro %}

{% macro failure(text) %}
    {{ return(adapter.dispatch('failure', 'rhs')(text)) }}
{% endmacro %}

{% macro default__failure(text) %}error({{ text_literal(text) }}){% endmacro %}

{% macro update_scenarios(relation, scenarios, column, value) %}
    {{ return(adapter.dispatch('update_scenarios', 'rhs')(relation, scenarios, column, value)) }}
{% endmacro %}

{% macro default__update_scenarios(relation, scenarios, column, value) %}
    {% call statement('update') %}
        update {{ relation }} set {{ column }} = {{ value }} where scenario_id in (select scenario_id from {{ scenarios }})
    {% endcall %}
{% endmacro %}

{% macro without_broadcast(alias) %}
    {{ return(adapter.dispatch('without_broadcast', 'rhs')(alias)) }}
{% endmacro %}

{% macro default__without_broadcast(alias) %}{% endmacro %}
