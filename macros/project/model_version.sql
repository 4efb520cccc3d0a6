{% macro model_version() %}
    {{ return('0.3.0') }}
{% endmacro %}
