{#- The one test of a table of faults. It prints them, since dbt shows only their number. -#}
{% test has_no_faults(model) %}
    {% if is_plain_dbt() and 'rhs run' in stored_steps() %}
        {#- rhs run keeps no working tables, and writes its file only when they hold no fault. #}
        select 1 as fault where false
    {% else %}
        {% if execute and flags.WHICH in ('build', 'test') %}
            {% for row in run_query('select * from ' ~ model ~ ' order by seed, seed_line, message limit 200') %}
                {% do log(
                    row[0] ~ '.csv' ~ (', line ' ~ row[1] if row[1] else '') ~ (', column ' ~ row[2] if row[2] else '') ~ ': ' ~ row[3],
                    info=true,
                ) %}
            {% endfor %}
        {% endif %}
        select * from {{ model }}
    {% endif %}
{% endtest %}
