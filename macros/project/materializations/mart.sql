{#-
    A table under contract that keeps the rows of the scenarios which are not being built.
    dbt's delete+insert would keep the rows of a scenario that no longer yields any.
    A mart with no scenario_id, or with meta.replace_all, is made anew.
-#}
{% materialization mart, default %}
    {% set relation = this.incorporate(type='table') %}
    {% set by_scenario = 'scenario_id' in model.columns and not model.config.meta.get('replace_all') %}
    {% do get_assert_columns_equivalent(sql) %}

    {% set stored = get_columns_in_query('select * from ' ~ relation) if load_cached_relation(this) else [] %}
    {% do refuse_users_table(model, stored) %}

    {#- A full refresh of some scenarios replaces their rows, as any build does. -#}
    {% if by_scenario and stored and not (should_full_refresh() and request().scenarios is none) %}
        {#- A later release may add columns. Stored scenarios keep their rows, with those empty. -#}
        {% for column in model.columns.values() if column.name not in stored %}
            {% call statement('extend') %}
                alter table {{ relation }} add column {{ column.name }} {{ column.data_type }}
            {% endcall %}
        {% endfor %}
        {% do clear_scenarios(relation, staged_scenarios()) %}
    {% else %}
        {% do create_mart(relation, model, by_scenario) %}
    {% endif %}

    {% call statement('main') %}
        insert into {{ relation }} ({{ model.columns | join(', ') }})
        select {% for column in model.columns.values() %}{{ contracted_value(column) }}{{ ', ' if not loop.last }}{% endfor %}
        from (
            {{ sql }}
        ) as mart_rows
    {% endcall %}
    {% do store_descriptions(relation, model) %}
    {% if model.name.endswith('_warnings') %}
        {% do log_warnings(relation) %}
    {% endif %}
    {% do adapter.commit() %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{% macro refuse_users_table(node, stored) %}
    {% set required = node.columns.values() | selectattr('constraints') | map(attribute='name') %}
    {% if stored | reject('in', node.columns) | list and required | reject('in', stored) | list %}
        {% do exceptions.raise_compiler_error(
            'marts.' ~ node.name ~ ' is a table of your own, and this release has a mart of that name. Rename yours: '
            ~ 'alter table marts.' ~ node.name ~ ' rename to my_' ~ node.name
        ) %}
    {% endif %}
{% endmacro %}

{% macro staged_scenarios() %}
    {% set node = graph.nodes['model.rhs.stg_core__scenarios'] %}
    {{ return(api.Relation.create(node.database, node.schema, node.alias)) }}
{% endmacro %}
