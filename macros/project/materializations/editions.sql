{% macro stored_factors() -%}
    /* Stored: {{ varargs | join(', ') }}. The rest is worked out as it is read. */
{%- endmacro %}

{#-
    An edition is one version of a factored mart's formulas: a view MART__DIGEST, and its tables MART__DIGEST__STEP.
    Changed formulas make a new edition beside the old, so a stored scenario is read with those that it was built with.
-#}
{% macro edition_of(node, sql) %}
    {% set before, names, after = modules.re.split('/[*] Stored: ([a-z_, ]+)[.].*?[*]/', sql) %}
    {% set factors, descriptions = {}, [] %}
    {% for name in names.split(', ') %}
        {% set query = before ~ ' factor as (select * from ' ~ name ~ ') select * from factor' %}
        {% do factors.update({name: {'query': query, 'columns': {}}}) %}
        {% do descriptions.append("select '" ~ name ~ "', column_name, column_type from (describe " ~ query ~ ')') %}
    {% endfor %}
    {% set content = [after] %}
    {% for name, column, data_type in run_query(descriptions | join(' union all ')) %}
        {% set may_be_empty = column in node.config.meta.get('may_be_empty', [])
            or (column in node.columns and not node.columns[column].constraints) %}
        {% do factors[name].columns.update({column: data_type ~ ('' if may_be_empty else ' not null')}) %}
        {% do content.append([name, column, factors[name].columns[column]] | join(' ')) %}
    {% endfor %}
    {{ return({'name': node.name ~ '__' ~ local_md5(content | sort | join)[:10], 'factors': factors, 'formulas': after}) }}
{% endmacro %}

{#- A build numbers what its scenarios share from 1. Stored, the numbers go on from those that are there. -#}
{% macro store_edition(node, edition) %}
    {% set tables = 'mart_factors.' ~ edition.name ~ '__' %}
    create schema if not exists mart_factors;
    {% for name, factor in edition.factors.items() %}
        create table if not exists {{ tables }}{{ name }} ({{ factor.columns.items() | map('join', ' ') | join(', ') }});
        {% if 'scenario_id' in factor.columns and 'shared_id' in factor.columns %}
            set variable last_shared_id = (select coalesce(max(shared_id), 0) from {{ tables }}{{ name }});
        {% endif %}
    {% endfor %}
    {% for name, factor in edition.factors.items() %}
        insert into {{ tables }}{{ name }} by name
        select * {{ "replace (shared_id + getvariable('last_shared_id') as shared_id)" if 'shared_id' in factor.columns }}
        from ({{ factor.query }});
    {% endfor %}
    {#- DuckDB 1.4.0 and 1.4.1 lose the steps of a stored view that stand within a subquery. #}
    create or replace view mart_factors.{{ edition.name }} as
    with {% for name in edition.factors %}{{ name }} as (select * from {{ tables }}{{ name }}), {% endfor %}
    {{ edition.formulas }};
{% endmacro %}

{#- A release that stored the mart as a table leaves its rows as they are, in an edition with no formula. -#}
{% macro keep_whole_rows(relation, scenarios) %}
    {% set edition = 'mart_factors.' ~ relation.identifier ~ '__whole' %}
    {% call statement('keep') %}
        create schema if not exists mart_factors;
        create table {{ edition }}__rows as
        select * from {{ relation }} where scenario_id in (select scenario_id from {{ scenarios }} where not is_selected);
        create view {{ edition }} as select * from {{ edition }}__rows;
        drop {{ relation.type }} {{ relation }}
    {% endcall %}
{% endmacro %}

{% macro clear_editions(mart, present, scenarios) %}
    {% set query %}
        select table_name, bool_or(column_name = 'scenario_id'), bool_or(column_name = 'shared_id')
        from duckdb_columns()
        where database_name = current_database() and schema_name = 'mart_factors'
            and regexp_full_match(table_name, '{{ mart }}__[a-z0-9]+__[a-z_]+')
        group by table_name
        order by table_name
    {% endset %}
    {% set editions, others = {}, [] %}
    {% for name, is_by_scenario, is_shared in run_query(query) %}
        {% do editions.setdefault(name.rpartition('__')[0], []).append(
            {'name': 'mart_factors.' ~ name, 'is_by_scenario': is_by_scenario, 'is_shared': is_shared}
        ) %}
    {% endfor %}
    {% for edition, tables in editions.items() %}
        {% set own = tables | selectattr('is_by_scenario') | list %}
        {% for table in own %}
            {% do clear_scenarios(table.name, scenarios) %}
        {% endfor %}
        {% for table in tables | rejectattr('is_by_scenario') %}
            {% call statement('clear') %}
                delete from {{ table.name }}
                where shared_id not in (select shared_id from {{ (own | selectattr('is_shared') | first).name }})
            {% endcall %}
        {% endfor %}
        {% if edition != present and run_query('select 1 from mart_factors.' ~ edition ~ ' limit 1') | length %}
            {% do others.append(edition) %}
        {% elif edition != present %}
            {% call statement('drop') %}
                drop view mart_factors.{{ edition }};
                {% for table in tables %}drop table {{ table.name }};{% endfor %}
            {% endcall %}
        {% endif %}
    {% endfor %}
    {{ return(others) }}
{% endmacro %}
