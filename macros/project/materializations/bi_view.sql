{#- A view in the result file. It names no database, so that the file may be attached under any name. -#}
{% materialization bi_view, adapter='duckdb' %}
    {% set relation = this.incorporate(type='view') %}
    {% set stored = load_cached_relation(this) %}
    {% if stored and not is_view_with(this, ') AS bi_rows WHERE ') %}
        {% do refuse_taken_name(stored, 'view') %}
    {% endif %}
    {% set view %}
        create or replace view {{ relation }} as
        select * from ({{ sql | replace('"' ~ this.database ~ '".', '') }}) as bi_rows
        where {{ reads_own_file() }}
    {% endset %}
    {% do run_together([view] + store_descriptions(relation, model)) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}

{% materialization bi_view, default %}
    {% set relation = this.incorporate(type='view') %}
    {% do run_together(['create or replace view ' ~ relation ~ ' as ' ~ sql]) %}
    {{ return({'relations': [relation]}) }}
{% endmaterialization %}
