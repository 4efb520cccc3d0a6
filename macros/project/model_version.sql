{% macro model_version() %}
    {{ return('0.6.0') }}
{% endmacro %}
