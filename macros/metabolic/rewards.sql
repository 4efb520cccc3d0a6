{% macro reward_bases() %}
    {% set bases = {} %}
    {% for state in metabolic_moves() %}
        {% do bases.update({state ~ '_annual': 'in_' ~ state}) %}
    {% endfor %}
    {% set alive = '(' ~ bases.values() | join(' + ') ~ ')' %}
    {% for event in metabolic_events() if event != 'other_death' %}
        {% do bases.update({event: event}) %}
    {% endfor %}
    {% do bases.update({'alive': alive, 'obese': 'case when is_obese then ' ~ alive ~ ' else 0 end'}) %}
    {{ return(bases) }}
{% endmacro %}

{% macro reward_applies(rewards, amounts) -%}
    {{ amounts }}.basis = {{ rewards }}.basis
    and {{ amounts }}.span_age between {{ rewards }}.first_age and {{ rewards }}.last_age
    and {{ applies_to(rewards, amounts, ['sex']) }}
{%- endmacro %}

{% macro metabolic_payers() %}
    {{ return(['county_council', 'municipality', 'patients', 'society']) }}
{% endmacro %}
