{#-
    A mart that stores the steps named in stored_factors, and is a view that works out the rest as it is read.
    docs/sql.md has the rules. On Spark it is a table like any other.
-#}
{% materialization factored_mart, default %}
    {{ return(materialization_mart_default()) }}
{% endmaterialization %}

{% materialization factored_mart, adapter='duckdb' %}
    {% set relation = this.incorporate(type='view') %}
    {% do get_assert_columns_equivalent(sql) %}
    {% set edition = edition_of(model, sql) %}
    {% set earlier = load_cached_relation(this) %}
    {% if earlier and not is_factored(this) %}
        {% do refuse_users_table(model, get_columns_in_query('select * from ' ~ this)) %}
        {% do keep_whole_rows(earlier, staged_scenarios()) %}
    {% endif %}
    {% set others = clear_editions(model.name, edition.name, staged_scenarios()) %}

    {% call statement('main') %}
        {{ store_edition(model, edition) }}
        create or replace view {{ relation }} as
        select * from (
            select {{ model.columns | join(', ') }} from mart_factors.{{ edition.name }}
            {%- for name in others %}
                union all by name select * from mart_factors.{{ name }}
            {%- endfor %}
        ) as editions
        where {{ reads_own_file() }}
    {% endcall %}
    {% do store_descriptions(relation, model) %}
    {% do adapter.commit() %}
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

{% macro is_factored(relation) %}
    {% set query %}
        select 1 from duckdb_views()
        where database_name = '{{ relation.database }}' and schema_name = '{{ relation.schema }}'
            and view_name = '{{ relation.identifier }}' and contains(sql, 'mart_factors.')
    {% endset %}
    {{ return(run_query(query) | length > 0) }}
{% endmacro %}
