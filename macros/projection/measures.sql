{% macro projection_payers() %}
    {{ return({
        'medical': 'medical_cost_saved',
        'municipal': 'municipal_cost_saved',
        'sickness_insurance': 'sickness_insurance_saved',
        'production': 'production_saved',
    }) }}
{% endmacro %}

{#- Sickness insurance is a transfer: it counts for the public purse, and is never added to lost production. -#}
{% macro projection_perspectives() %}
    {{ return({
        'medical': ['medical'],
        'municipal': ['municipal'],
        'sickness_insurance': ['sickness_insurance'],
        'public': ['medical', 'municipal', 'sickness_insurance'],
        'society': ['medical', 'municipal', 'production'],
    }) }}
{% endmacro %}

{% macro projection_health() %}
    {{ return(['life_years_gained', 'qalys_gained', 'deaths_postponed', 'cases_avoided', 'case_years_avoided']) }}
{% endmacro %}

{% macro projection_measures() %}
    {% set measures = projection_health() %}
    {% for payer, saved in projection_payers().items() %}
        {% do measures.extend([saved, payer ~ '_added_years_cost']) %}
    {% endfor %}
    {{ return(measures) }}
{% endmacro %}

{% macro projection_headlines() %}
    {{ return(projection_health() + [
        'medical_cost_saved', 'medical_added_years_cost', 'medical_net_saved', 'municipal_cost_saved',
        'sickness_insurance_saved', 'production_saved',
    ]) }}
{% endmacro %}

{% macro by_payer(relation, keys) %}
    {% set rows = [] %}
    {% for payer, saved in projection_payers().items() %}
        {% do rows.append({
            'payer': text_literal(payer), 'disease_cost_saved': saved, 'added_years_cost': payer ~ '_added_years_cost',
        }) %}
    {% endfor %}
    {{ stack_rows(relation, keys, rows) }}
{% endmacro %}
