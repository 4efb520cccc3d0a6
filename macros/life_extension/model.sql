{% macro life_extension_model() %}
    {{ return({
        'seeds': [
            'life_extension_periods', 'life_extension_settings', 'life_extension_uncertainty', 'published_life_extension',
        ],
        'faults': ['int_life_extension__faults', 'int_life_extension__reconciliation_faults'],
        'last_marts': [
            'fct_life_extension', 'fct_life_extension_intervals', 'fct_life_extension_periods',
            'fct_life_extension_reconciliation', 'fct_life_extension_start_ages', 'fct_life_extension_varied_counts',
            'fct_life_extension_warnings',
        ],
    }) }}
{% endmacro %}

{% macro life_extension_limits() %}
    {{ return({
        'death_probability': (0, 1),
        'annual_cost': (0, 1e300),
        'relative_morbidity_cost': (0, 10),
        'hazard_ratio': (0.01, 100),
        'weibull_shape': (0.05, 100),
        'programme_cost': (0, 1e300),
    }) }}
{% endmacro %}
