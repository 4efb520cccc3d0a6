{% macro fault(seed_name, line, column_name, parts) -%}
    '{{ seed_name }}' as seed,
    cast({{ line or 'null' }} as integer) as seed_line,
    cast({{ text_literal(column_name) if column_name else 'null' }} as string) as column_name,
    {{ joined_text(parts) }} as message
{%- endmacro %}

{% macro joined_text(parts) -%}
    concat_ws(''{% for part in parts %}, cast({{ part }} as string){% endfor %})
{%- endmacro %}

{% macro message(template) %}
    {% set parts = [] %}
    {% for piece in modules.re.split('[{}]', template) %}
        {% if piece %}
            {% do parts.append(piece if loop.index is even else text_literal(piece)) %}
        {% endif %}
    {% endfor %}
    {{ return(parts) }}
{% endmacro %}

{% macro stop_on_faults() %}
    {% for id, step in (stored_steps() if is_plain_dbt() else {}) | dictsort
        if id.endswith('faults') and id in graph.nodes and step.state in ('done', 'running')
    %}
        {% for row in run_query('select seed, message from ' ~ graph.nodes[id].relation_name ~ ' limit 1') %}
            {% do exceptions.raise_compiler_error(row[0] ~ '.csv: ' ~ row[1] ~ ' Run dbt build to list every fault.') %}
        {% endfor %}
    {% endfor %}
{% endmacro %}
