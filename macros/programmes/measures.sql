{% macro range_columns() %}
    {{ return([
        'discounted_qalys_lower', 'discounted_qalys_upper', 'net_cost_lower', 'net_cost_upper', 'cost_per_qaly_lower',
        'cost_per_qaly_upper', 'probability_cost_effective', 'lowest_cost_per_qaly', 'highest_cost_per_qaly',
        'lasting_cost_per_qaly',
    ]) }}
{% endmacro %}

{% macro in_language(text, ending) -%}
    coalesce({{ text }}{{ ending }}, {{ text }}, {{ text }}_sv)
{%- endmacro %}
