{% macro payer_savings() %}
    {{ return({
        'medical': 'medical_cost_saved',
        'municipal': 'municipal_cost_saved',
        'sickness_insurance': 'sickness_insurance_saved',
        'production': 'production_saved',
    }) }}
{% endmacro %}

{#- Sickness insurance is a transfer: it counts for the public purse, and is never added to lost production. -#}
{% macro perspective_payers() %}
    {{ return({
        'medical': ['medical'],
        'municipal': ['municipal'],
        'sickness_insurance': ['sickness_insurance'],
        'public': ['medical', 'municipal', 'sickness_insurance'],
        'society': ['medical', 'municipal', 'production'],
    }) }}
{% endmacro %}

{#- The life table carries these along, so that a draw's diseases are worked out once and need not be kept. -#}
{% macro case_year_amounts() %}
    {{ return(varied_costs() | list) }}
{% endmacro %}

{% macro health_measures() %}
    {{ return(['life_years_gained', 'qalys_gained', 'deaths_postponed', 'cases_avoided', 'case_years_avoided']) }}
{% endmacro %}

{% macro gained_measures() %}
    {% set measures = health_measures() %}
    {% for payer, saved in payer_savings().items() %}
        {% do measures.extend([saved, payer ~ '_added_years_cost']) %}
    {% endfor %}
    {{ return(measures) }}
{% endmacro %}

{#- A union, since DuckDB 1.x is slow to read a view that unnests. -#}
{% macro by_payer(relation, keys) %}
    {% for payer, saved in payer_savings().items() %}
        select
            {{ keys | join(', ') }},
            '{{ payer }}' as payer,
            {{ saved }} as disease_cost_saved,
            {{ payer }}_added_years_cost as added_years_cost
        from {{ relation }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
{% endmacro %}
