{% macro model_version() %}
    {{ return('0.5.0') }}
{% endmacro %}
