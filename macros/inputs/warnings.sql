{% macro warning(name, seed_name, line, affected, english, swedish) -%}
    scenario_id,
    '{{ name }}' as warning,
    cast({{ affected }} as bigint) as affected,
    '{{ seed_name }}' as seed,
    cast({{ line or 'null' }} as integer) as seed_line,
    {{ joined_text(message(english)) }} as message,
    {{ joined_text(message(swedish)) }} as message_sv
{%- endmacro %}

{% macro log_warnings(relation) %}
    {% set query %}
        select scenario_id, message from {{ relation }}
        where scenario_id in (select scenario_id from {{ staged_scenarios() }} where is_selected)
        order by scenario_id, message
        limit 200
    {% endset %}
    {% for row in run_query(query) %}
        {% do log('Warning for ' ~ row[0] ~ ': ' ~ row[1], info=true) %}
    {% endfor %}
{% endmacro %}
