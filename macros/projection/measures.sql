{% macro projection_headlines() %}
    {{ return(health_measures() + [
        'medical_cost_saved', 'medical_added_years_cost', 'medical_net_saved', 'municipal_cost_saved',
        'municipal_added_years_cost', 'municipal_net_saved', 'sickness_insurance_saved', 'production_saved',
    ]) }}
{% endmacro %}
