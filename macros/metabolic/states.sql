{#- The report's table 6: each living state's events, with the column that holds the risk of each. -#}
{% macro metabolic_moves() %}
    {{ return({
        'risk': {
            'other_death': 'at_risk_death_risk',
            'risk_death': 'sudden_death_risk',
            'ami_acute_death': 'fatal_ami_risk',
            'stroke_acute_death': 'fatal_stroke_risk',
            'ami_onset': 'survived_ami_risk',
            'ihd_onset': 'ihd_risk',
            'chf_onset': 'chf_risk',
            'stroke_onset': 'survived_stroke_risk',
            'diabetes_onset': 'diabetes_risk',
        },
        'ami': {'other_death': 'not_ami_death_risk', 'ami_death': 'all_death_risk'},
        'ihd': {'other_death': 'not_ihd_death_risk', 'ihd_death': 'ihd_death_risk'},
        'chf': {'other_death': 'not_chf_death_risk', 'chf_death': 'chf_death_risk'},
        'stroke': {'other_death': 'not_stroke_death_risk', 'stroke_death': 'all_death_risk'},
        'diabetes': {'other_death': 'all_death_risk', 'macro_onset': 'macro_risk', 'micro_onset': 'micro_risk'},
        'macro': {'other_death': 'not_cvd_death_risk', 'macro_death': 'macro_death_risk', 'both_onset': 'micro_risk'},
        'micro': {'other_death': 'all_death_risk', 'both_onset': 'macro_risk'},
        'both': {'other_death': 'not_cvd_death_risk', 'both_death': 'macro_death_risk'},
    }) }}
{% endmacro %}

{% macro metabolic_states(with_diabetes) %}
    {{ return(['diabetes', 'macro', 'micro', 'both'] if with_diabetes else ['risk', 'ami', 'ihd', 'chf', 'stroke']) }}
{% endmacro %}

{% macro metabolic_events(states=none) %}
    {% set events = [] %}
    {% for state in states or metabolic_moves() %}
        {% do events.extend(metabolic_moves()[state]) %}
    {% endfor %}
    {{ return(events | unique | list) }}
{% endmacro %}

{% macro disease_deaths() -%}
    ({% for event in metabolic_events() if event.endswith('death') and event != 'other_death' %}{{ event }}{{ ' + ' if not loop.last }}{% endfor %})
{%- endmacro %}

{% macro duration_key(risk_key, diabetes_years) -%}
    {{ risk_key }} * 101 + {{ diabetes_years }}
{%- endmacro %}

{% macro age_key(risk_key, sex, age) -%}
    {{ risk_key }} * 242 + case when {{ sex }} = 'female' then 121 else 0 end + {{ age }}
{%- endmacro %}
