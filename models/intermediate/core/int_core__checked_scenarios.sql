-- The gate before the marts. It depends on every table of faults, so dbt skips it,
-- and with it every mart, when the test of one of them fails.
{{ config(post_hook="{{ mark_unfinished(this) }}") }}
{% for name in var('models') %}
    {{ build_after(context[name ~ '_model']().faults) }}
{% endfor %}
{{ stop_on_faults() }}
{{ refuse_unfinished_scenarios() }}

select * from {{ ref('stg_core__scenarios') }}
where is_selected
