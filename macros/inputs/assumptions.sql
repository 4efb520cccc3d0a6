{#- No name in a seed ends in a space, so this is nobody else's. -#}
{% macro assumed_name(name, assumption) -%}
    concat({{ name }}, ' (with ', {{ assumption }}, ') ')
{%- endmacro %}

{% macro scenario_targets(scenarios) %}
    select scenarios.scenario_id, risk_factor, area, sex, age_group, year, change_type, value, targets.seed_line
    from {{ scenarios }} as scenarios
    inner join {{ ref('targets') }} as targets on scenarios.main_id = targets.scenario_id
{% endmacro %}

{% macro scenario_risk_factors(scenarios) %}
    select scenario_id, risk_factor from ({{ scenario_targets(scenarios) }}) as targets
    union
    select scenarios.scenario_id, catalogue.risk_factor
    from {{ scenarios }} as scenarios
    inner join {{ ref('plans') }} as plans on scenarios.main_id = plans.scenario_id and scenarios.has_plans
    inner join {{ ref('programmes') }} as catalogue on plans.programme = catalogue.programme
{% endmacro %}

{% macro said_once(faults) %}
    select seed, seed_line, column_name, replace(min_by(message, length(message)), ')  ', ') ') as message
    from {{ faults }}
    group by seed, seed_line, column_name, regexp_replace(message, ' [(]with .*[)]  ', ' ')
{% endmacro %}
