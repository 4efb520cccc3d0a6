{% macro complications() %}
    {{ return({
        'macro': ['diabetic_mi', 'diabetic_chf', 'diabetic_ihd', 'diabetic_stroke'],
        'micro': ['amputation', 'blindness', 'renal_failure'],
    }) }}
{% endmacro %}

{% macro risk_equations() %}
    {{ return(['chd', 'stroke', 'diabetes'] + complications().values() | sum(start=[])) }}
{% endmacro %}

{% macro age_terms() %}
    {{ return({
        'intercept': '1',
        'female': 'female',
        'age': 'age',
        'log_age': 'ln(age)',
        'female_log_age': 'female * ln(age)',
        'female_log_age_squared': 'female * ln(age) * ln(age)',
    }) }}
{% endmacro %}

{% macro risk_factor_terms() %}
    {{ return({
        'smoker': 'smoker',
        'bmi': 'bmi',
        'fpg': 'fpg',
        'hba1c': 'hba1c',
        'hdl': 'hdl',
        'sbp': 'sbp',
        'log_sbp': 'ln(sbp)',
        'ratio': 'cholesterol / hdl',
        'log_ratio': 'ln(cholesterol / hdl)',
    }) }}
{% endmacro %}

{% macro profile_values() %}
    {{ return(['smoker', 'bmi', 'fpg', 'hba1c', 'cholesterol', 'hdl', 'sbp']) }}
{% endmacro %}

{% macro coefficients(terms) -%}
    {% for term in terms %}
        sum(case when part = '{{ term }}' then value else 0 end) as {{ term }}_coefficient,
    {% endfor %}
    case_key as risk_key,
    name as equation
{%- endmacro %}
