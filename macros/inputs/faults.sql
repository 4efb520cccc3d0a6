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

{% macro report_faults(relation) %}
    {#- rhs run keeps no working tables, and writes its file only when they hold no fault. -#}
    {% if is_plain_dbt() and 'rhs run' in stored_steps() %}
        {{ return('select 1 as fault where false') }}
    {% endif %}
    {% if execute and flags.WHICH in ('build', 'test') %}
        {% for row in run_query('select * from ' ~ relation ~ ' order by seed, seed_line, message limit 200') %}
            {% do log(
                row[0] ~ '.csv' ~ (', line ' ~ row[1] if row[1] else '') ~ (', column ' ~ row[2] if row[2] else '') ~ ': ' ~ row[3],
                info=true,
            ) %}
        {% endfor %}
    {% endif %}
    select * from {{ relation }}
{% endmacro %}

{% macro stop_on_faults(relations) %}
    {% if is_plain_dbt() %}
        {% set steps = stored_steps() %}
        {% for relation in relations if steps.get('model.rhs.' ~ relation.identifier, {}).get('state') in ('done', 'running') %}
            {% for row in run_query('select seed, message from ' ~ relation ~ ' limit 1') %}
                {% do exceptions.raise_compiler_error(row[0] ~ '.csv: ' ~ row[1] ~ ' Run dbt build to list every fault.') %}
            {% endfor %}
        {% endfor %}
    {% endif %}
{% endmacro %}
