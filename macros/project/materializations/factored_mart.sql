{#-
    A mart that stores the steps named in stored_factors, and is a view that works out the rest as it is read.
    docs/developers/sql.md has the rules. On Spark it is a table like any other.
-#}
{% materialization factored_mart, default %}
    {{ return(materialization_mart_default()) }}
{% endmaterialization %}

{% materialization factored_mart, adapter='duckdb' %}
    {% set relation = this.incorporate(type='view') %}
    {% do check_contract(sql) %}
    {% set version, scenarios = version_of(model, sql), staged_scenarios() %}
    {% set earlier = load_cached_relation(this) %}
    {% set is_in_place = earlier and earlier.is_view and is_view_with(this, 'mart_factors.') %}
    {% if not is_in_place %}
        {% do refuse_users_table(model, earlier, get_columns_in_query('select * from ' ~ this)) if earlier %}
        {#- Stored versions whose view somebody has dropped or replaced are no longer the mart's rows. -#}
        {% for name, tables in stored_versions(model.name).items() %}
            {% call statement('drop') %}{{ drop_version(name, tables) | join('; ') }}{% endcall %}
        {% endfor %}
        {% do keep_whole_rows(earlier, scenarios) if earlier %}
    {% endif %}

    {% set stored, kept, statements = stored_versions(model.name), [], [] %}
    {% for name, tables in stored.items() %}
        {% if name == version.name or holds_others(name, scenarios) %}
            {% do kept.append(name) %}
            {% do statements.extend(clear_version(tables, scenarios)) %}
        {% else %}
            {% do statements.extend(drop_version(name, tables)) %}
        {% endif %}
    {% endfor %}
    {% do statements.append(create_version(version)) if version.name not in stored %}
    {% do statements.append(fill_version(version)) %}

    {% if not is_in_place or stored | list != [version.name] %}
        {% set view %}
            create or replace view {{ relation }} as
            select * from (
                select
                    {%- for column in model.columns.values() %}
                        cast({{ column.name }} as {{ column.data_type }}) as {{ column.name }}{{ ',' if not loop.last }}
                    {%- endfor %}
                from mart_factors.{{ version.name }}
                {%- for name in kept if name != version.name %}
                    union all by name select * from mart_factors.{{ name }}
                {%- endfor %}
            ) as versions
            where {{ reads_own_file() }}
        {% endset %}
        {% do statements.extend([view] + store_descriptions(relation, model)) %}
    {% endif %}
    {% do run_together(statements) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{#- Before 1.2, DuckDB looks for a view's tables in the main file, even when the view is in an attached one. -#}
{% macro reads_own_file() -%}
    case
        when not regexp_matches(version(), '^v1[.][01][.]') then true
        when (select count(*) from duckdb_schemas() where schema_name = 'mart_factors') = 1 then true
        else error('Two result files are attached, and DuckDB before 1.2 would mix them. Use a later driver, or one file at a time.')
    end
{%- endmacro %}

{% macro is_view_with(relation, text) %}
    {% set query %}
        select 1 from duckdb_views()
        where database_name = '{{ relation.database }}' and schema_name = '{{ relation.schema }}'
            and view_name = '{{ relation.identifier }}' and contains(sql, '{{ text }}')
    {% endset %}
    {{ return(run_query(query) | length > 0) }}
{% endmacro %}
