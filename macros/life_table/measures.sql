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

{#- The savings are net of whatever unrelated future costs are counted, and the basis says which those are. -#}
{% macro by_perspective(relation, keys) %}
    {% set members = [] %}
    {% for perspective, payers in perspective_payers().items() %}
        {% for payer in payers %}
            {% do members.append((perspective, payer)) %}
        {% endfor %}
    {% endfor %}
    select
        {{ keys | join(', ') }},
        perspective,
        sum(payers.disease_cost_saved) as disease_cost_saved,
        sum(payers.added_years_cost) as added_years_cost,
        {{ net_cost_saved('sum(payers.disease_cost_saved)', 'coalesce(sum(payers.added_years_cost), 0)') }} as cost_saved,
        case
            when count({{ net_cost_saved('payers.disease_cost_saved', 'payers.added_years_cost') }}) = count(*) then 'net'
            when count(payers.added_years_cost) > 0 then 'partly_net'
            else 'before_added_years'
        end as basis,
        max(payers.qalys_gained) as qalys_gained
    from ({{ by_payer(relation, keys + ['qalys_gained']) }}) as payers
    inner join ({{ constant_table(['perspective', 'payer'], members) }}) as members using (payer)
    group by {{ keys | join(', ') }}, perspective
{% endmacro %}

{#- A payer bears its own part of a programme. The public purse and society bear all of it. -#}
{% macro bears_cost(perspective, payer) -%}
    {{ perspective }} in ({{ payer }}, 'public', 'society')
{%- endmacro %}
