{% macro reward_bases() %}
    {% set bases = {} %}
    {% for state in metabolic_moves() %}
        {% do bases.update({state ~ '_annual': 'in_' ~ state}) %}
    {% endfor %}
    {% for event in metabolic_events() if event != 'other_death' %}
        {% do bases.update({event: event}) %}
    {% endfor %}
    {% do bases.update({'alive': 'alive', 'obese': 'case when is_obese then alive else 0 end'}) %}
    {{ return(bases) }}
{% endmacro %}

{#- Life-years are not discounted. Years lost are those from a death of disease to the set age. -#}
{% macro reward_amounts() %}
    {% set amounts = {} %}
    {% for basis, share in reward_bases().items() %}
        {% do amounts.update({basis: share ~ ' * discount'}) %}
    {% endfor %}
    {% do amounts.update({'years_lived': 'alive', 'years_lost': disease_deaths() ~ ' * years_lost_at_death'}) %}
    {{ return(amounts) }}
{% endmacro %}

{% macro reward_measures() %}
    {{ return(['total_cost', 'qalys', 'life_years', 'life_years_lost']) }}
{% endmacro %}

{% macro reward_settings() %}
    {{ return(['cost_factor', 'utility_shift', 'obesity_utility_loss']) }}
{% endmacro %}

{% macro metabolic_payers() %}
    {{ return(['county_council', 'municipality', 'patients', 'society']) }}
{% endmacro %}
