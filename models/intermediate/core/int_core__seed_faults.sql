-- The rules in the seeds' YAML, for plain dbt. The CLI has Great Expectations apply them instead.
{{ config(tags=['seed_rules']) }}
{% for name in var('models') %}
    {{ build_after(context[name ~ '_model']().seeds) }}
{% endfor %}

{{ seed_faults(all_seeds()) if execute }}
