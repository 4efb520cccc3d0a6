{% macro is_stale(builds, fingerprints) -%}
    coalesce(
        {{ builds }}.input_fingerprint not in ({{ fingerprints }}.input_fingerprint, {{ fingerprints }}.restated_fingerprint)
        or {{ builds }}.model_version != '{{ model_version() }}',
        true
    )
{%- endmacro %}

{% macro mark_unfinished(scenarios) %}
    {% for schema_name, name, column, value in [
        ('meta', 'scenario_builds', 'input_fingerprint', "'unfinished'"), ('marts', 'dim_scenario', 'is_stale', 'true'),
    ] if execute %}
        {% set relation = adapter.get_relation(target.database, schema_name, name) %}
        {% if relation %}
            {% do update_scenarios(relation, scenarios, column, value) %}
        {% endif %}
    {% endfor %}
    drop table if exists meta.checked_inputs
{% endmacro %}
