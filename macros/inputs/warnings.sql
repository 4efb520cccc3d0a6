{% macro warning(name, seed_name, line, affected, english, swedish) -%}
    scenario_id,
    '{{ name }}' as warning,
    cast({{ affected }} as bigint) as affected,
    {{ text_literal(seed_name) if seed_name else 'seed' }} as seed,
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

{% macro linear_lag_warning(scenarios, condition='true') %}
    select {{ warning(
        'linear_lag', 'scenarios', 'seed_line', 1,
        'With risk_lag linear the lag counts from the base year, so a late reduction acts too soon and its savings are '
        'overstated. For a budget, write curves.',
        'Med risk_lag linear räknas fördröjningen från basåret, så en sen minskning verkar för tidigt och '
        'dess besparing överskattas. Skriv curves i ett budgetunderlag.',
    ) }}
    from {{ scenarios }}
    where risk_lag = 'linear' and {{ condition }}
{% endmacro %}
