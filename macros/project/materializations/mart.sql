{#-
    A table under contract that keeps the rows of the scenarios which are not being built.
    dbt's delete+insert would keep the rows of a scenario that no longer yields any.
    A mart with no scenario_id, or with meta.replace_all, is made anew.
-#}
{% materialization mart, default %}
    {% set relation = this.incorporate(type='table') %}
    {% set by_scenario = 'scenario_id' in model.columns and not model.config.meta.get('replace_all') %}
    {% do check_contract(sql) %}

    {% set stored = get_columns_in_query('select * from ' ~ relation) if load_cached_relation(this) else [] %}
    {% do refuse_users_table(model, load_cached_relation(this), stored) %}

    {#- A full refresh of some scenarios replaces their rows, as any build does. -#}
    {% set statements = [] %}
    {% if by_scenario and stored and not (should_full_refresh() and request().scenarios is none) %}
        {#- A later release may add columns. Stored scenarios keep their rows, with those empty. -#}
        {% for column in model.columns.values() if column.name not in stored %}
            {% do statements.append('alter table ' ~ relation ~ ' add column ' ~ column.name ~ ' ' ~ column.data_type) %}
        {% endfor %}
        {% do statements.extend(clear_scenarios(relation, staged_scenarios())) %}
    {% else %}
        {% do statements.extend(create_mart(relation, model, by_scenario)) %}
    {% endif %}

    {% set insert %}
        insert into {{ relation }} ({{ model.columns | join(', ') }})
        select {{ contracted_values(model.columns) }}
        from ({{ finite_values(model, sql) }}) as mart_rows
    {% endset %}
    {% do run_together(statements + [insert] + store_descriptions(relation, model)) %}
    {% if model.name.endswith('_warnings') %}
        {% do log_warnings(relation) %}
    {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{#- Both engines take NaN to be larger than any number. -#}
{% macro finite_values(node, query) %}
    select
        {% for name, column in node.columns.items() %}
            {% if column.data_type == 'double' %}
                case when abs({{ name }}) > 1e300 then {{ failure(name ~ ' is not a finite number') }} else {{ name }} end as
            {% endif %}
            {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from (
        {{ query }}
    ) as unchecked
{% endmacro %}

{% macro check_contract(sql) %}
    {% do get_assert_columns_equivalent(sql) %}
{% endmacro %}

{% macro refuse_users_table(node, relation, stored) %}
    {% set required = node.columns.values() | selectattr('constraints') | map(attribute='name') %}
    {% if relation and (relation.is_view or (stored | reject('in', node.columns) | list and required | reject('in', stored) | list)) %}
        {% do refuse_taken_name(relation, 'mart') %}
    {% endif %}
{% endmacro %}

{% macro refuse_taken_name(relation, kind) %}
    {% set name = relation.schema ~ '.' ~ relation.identifier %}
    {% do exceptions.raise_compiler_error(
        name ~ ' is a ' ~ relation.type ~ ' of your own, and this release has a ' ~ kind ~ ' of that name. Rename yours: '
        ~ 'alter ' ~ relation.type ~ ' ' ~ name ~ ' rename to my_' ~ relation.identifier
    ) %}
{% endmacro %}

{% macro staged_scenarios() %}
    {% set node = graph.nodes['model.rhs.stg_core__scenarios'] %}
    {{ return(api.Relation.create(node.database, node.schema, node.alias)) }}
{% endmacro %}
