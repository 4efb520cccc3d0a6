{% macro model_version() %}
    {{ return('0.7.0') }}
{% endmacro %}
