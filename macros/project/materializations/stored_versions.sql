{% macro stored_factors() -%}
    /* Stored: {{ varargs | join(', ') }}. The rest is worked out as it is read. */
{%- endmacro %}

{#-
    A stored version is one version of a factored mart's formulas: a view MART__DIGEST, and its tables MART__DIGEST__STEP.
    Changed formulas make a new version beside the old, so a stored scenario is read with those that it was built with.
-#}
{% macro version_of(node, sql) %}
    {% set before, names, after = modules.re.split('/[*] Stored: ([a-z_, ]+)[.].*?[*]/', sql) %}
    {% set factors, descriptions = {}, [] %}
    {% for name in names.split(', ') %}
        {% set query = before ~ ' factor as (select * from ' ~ name ~ ') select * from factor' %}
        {% do factors.update({name: {'query': query, 'columns': {}}}) %}
        {% do descriptions.append("select '" ~ name ~ "', column_name, column_type from (describe " ~ query ~ ')') %}
    {% endfor %}
    {% set content = [after, node.description, node.columns.values() | map(attribute='description') | join] %}
    {% for name, column, data_type in run_query(descriptions | join(' union all ')) %}
        {% set may_be_empty = column in node.config.meta.get('may_be_empty', [])
            or (column in node.columns and not node.columns[column].constraints) %}
        {% do factors[name].columns.update({column: data_type ~ ('' if may_be_empty else ' not null')}) %}
        {% do content.append([name, column, factors[name].columns[column]] | join(' ')) %}
    {% endfor %}
    {{ return({'name': node.name ~ '__' ~ local_md5(content | sort | join)[:10], 'factors': factors, 'formulas': after}) }}
{% endmacro %}

{#- DuckDB 1.4.0 and 1.4.1 lose those steps of a stored view that stand within a subquery. -#}
{% macro create_version(version) %}
    {% set view = 'mart_factors.' ~ version.name %}
    create schema if not exists mart_factors;
    {% for name, factor in version.factors.items() %}
        create table {{ view }}__{{ name }} ({{ factor.columns.items() | map('join', ' ') | join(', ') }});
    {% endfor %}
    create view {{ view }} as
    with {% for name in version.factors %}{{ name }} as (select * from {{ view }}__{{ name }}), {% endfor %}
    {{ version.formulas }}
{% endmacro %}

{#- A build numbers what its scenarios share from 1. Stored, the numbers go on from those that are there. -#}
{% macro fill_version(version) %}
    {% for name, factor in version.factors.items() if 'scenario_id' in factor.columns and 'shared_id' in factor.columns %}
        set variable last_shared_id = (select coalesce(max(shared_id), 0) from mart_factors.{{ version.name }}__{{ name }});
    {% endfor %}
    {% for name, factor in version.factors.items() %}
        insert into mart_factors.{{ version.name }}__{{ name }} by name
        select * {{ "replace (shared_id + getvariable('last_shared_id') as shared_id)" if 'shared_id' in factor.columns }}
        from ({{ factor.query }}){{ ';' if not loop.last }}
    {% endfor %}
{% endmacro %}

{#- A release that stored the mart as a table leaves its rows as they are, in a stored version with no formula. -#}
{% macro keep_whole_rows(relation, scenarios) %}
    {% set version = 'mart_factors.' ~ relation.identifier ~ '__whole' %}
    {% call statement('keep') %}
        create schema if not exists mart_factors;
        create table {{ version }}__rows as
        select * from {{ relation }} where scenario_id in (select scenario_id from {{ scenarios }} where not is_selected);
        create view {{ version }} as select * from {{ version }}__rows;
        drop table {{ relation }}
    {% endcall %}
{% endmacro %}

{% macro stored_versions(mart) %}
    {% set query %}
        select table_name, contains(sql, 'scenario_id '), contains(sql, 'shared_id ')
        from duckdb_tables()
        where database_name = current_database() and schema_name = 'mart_factors'
            and regexp_full_match(table_name, '{{ mart }}__[a-z0-9]+__[a-z_]+')
        order by table_name
    {% endset %}
    {% set versions = {} %}
    {% for name, is_by_scenario, is_shared in run_query(query) %}
        {% do versions.setdefault(name.rpartition('__')[0], []).append(
            {'name': 'mart_factors.' ~ name, 'is_by_scenario': is_by_scenario, 'is_shared': is_shared}
        ) %}
    {% endfor %}
    {{ return(versions) }}
{% endmacro %}

{% macro holds_others(version_name, scenarios) %}
    {% set query %}
        select 1 from mart_factors.{{ version_name }}
        where scenario_id in (select scenario_id from {{ scenarios }} where not is_selected)
        limit 1
    {% endset %}
    {{ return(run_query(query) | length > 0) }}
{% endmacro %}

{% macro clear_version(tables, scenarios) %}
    {% set own, statements = tables | selectattr('is_by_scenario') | list, [] %}
    {% for table in own %}
        {% do statements.extend(clear_scenarios(table.name, scenarios)) %}
    {% endfor %}
    {% for table in tables | rejectattr('is_by_scenario') %}
        {% set users = (own | selectattr('is_shared') | first).name %}
        {% do statements.append('delete from ' ~ table.name ~ ' where shared_id not in (select shared_id from ' ~ users ~ ')') %}
    {% endfor %}
    {{ return(statements) }}
{% endmacro %}

{% macro drop_version(name, tables) %}
    {% set statements = ['drop view mart_factors.' ~ name] %}
    {% for table in tables %}
        {% do statements.append('drop table ' ~ table.name) %}
    {% endfor %}
    {{ return(statements) }}
{% endmacro %}
