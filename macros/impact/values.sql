{% macro impact_value_keys() %}
    {{ return({
        'prevalence': ['risk_factor', 'area', 'sex', 'age_group'],
        'relative_risk': ['risk_factor', 'disease', 'sex', 'age_group'],
        'incidence': ['disease', 'area', 'sex', 'age_group'],
        'cost': ['disease', 'payer', 'sex', 'age_group'],
        'qaly_weight': ['disease'],
        'daly_weight': ['disease'],
        'programme_cost': ['risk_factor', 'payer'],
    }) }}
{% endmacro %}

{% macro impact_value_id(table, payer=none) -%}
    {% if table == 'programme_cost' %}
        {{ return(programme_value_id()) }}
    {% endif %}
    concat_ws('|', '{{ table }}'{% for name in impact_value_keys()[table] %}, {{ text_literal(payer) if payer and name == 'payer' else name }}{% endfor %})
{%- endmacro %}

{% macro impact_value(table, value, unit_factor='1') -%}
    scenario_id,
    {{ impact_value_id(table) }} as value_id,
    '{{ table }}' as parameter_table,
    {% for name in ['risk_factor', 'disease', 'payer', 'area', 'sex', 'age_group'] %}
        {{ name if name in impact_value_keys()[table] else 'cast(null as string)' }} as {{ name }},
    {% endfor %}
    round({{ value }}, 10) as value,
    cast({{ unit_factor }} as double) as unit_factor
{%- endmacro %}
