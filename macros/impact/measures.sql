{% macro impact_payers() %}
    {{ return({
        'medical': 'medical_cost_saved',
        'municipal': 'municipal_cost_saved',
        'sickness_insurance': 'sickness_insurance_saved',
    }) }}
{% endmacro %}

{% macro impact_measures() %}
    {{ return(
        ['cases_avoided'] + impact_payers().values() | list + ['total_cost_saved', 'qalys_gained', 'dalys_averted']
    ) }}
{% endmacro %}

{% macro sum_impact_measures() -%}
    {{ sums(impact_measures()) }}
{%- endmacro %}

{% macro case_values() %}
    {{ return(['medical_cost', 'municipal_cost', 'sickness_insurance_cost', 'insured_share', 'qaly_weight', 'daly_weight']) }}
{% endmacro %}

{% macro case_effects() -%}
    {% set cases = '(' ~ cases_avoided('baseline_cases', 'impact_fraction') ~ ')' %}
    {{ cases }} as cases_avoided,
    {{ cost_saved(cases, 'medical_cost') }} as medical_cost_saved,
    {{ cost_saved(cases, 'municipal_cost') }} as municipal_cost_saved,
    {{ sickness_insurance_saved(cases) }} as sickness_insurance_saved,
    {{ cost_saved(cases, cost_of_a_case()) }} as total_cost_saved,
    {{ qalys_gained(cases, 'qaly_weight') }} as qalys_gained,
    {{ dalys_averted(cases, 'daly_weight') }} as dalys_averted
{%- endmacro %}
