{#- A working table, made anew by every build in one statement: run time is mostly dbt's work per statement. -#}
{% materialization step, default %}
    {% set relation = this.incorporate(type='table') %}
    {% set as_written = model.config.meta.get('joins_as_written') %}
    {#- The working tables of an earlier release may hold a view of this name. -#}
    {% set stored = load_cached_relation(this) %}
    {% do adapter.drop_relation(stored) if stored and stored.is_view %}
    {% do reorder_joins(false) if as_written %}
    {% do replace_table(relation, sql) %}
    {% do reorder_joins(true) if as_written %}
    {% if post_hooks %}
        {{ run_hooks(post_hooks) }}
        {% do adapter.commit() %}
    {% endif %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{#- A working view, likewise. dbt's own takes five statements. -#}
{% materialization view, adapter='duckdb' %}
    {% set relation = this.incorporate(type='view') %}
    {% set stored = load_cached_relation(this) %}
    {% do adapter.drop_relation(stored) if stored and not stored.is_view %}
    {% call statement('main', auto_begin=false) %}
        create or replace view {{ relation }} as {{ sql }}
    {% endcall %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
