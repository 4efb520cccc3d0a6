{% macro projection_model() %}
    {{ return({
        'seeds': life_table_seeds() + ['projection_uncertainty', 'published_projection_burden', 'published_projection_ill'],
        'faults': ['int_projection__analysis_faults'],
        'last_marts': [
            'fct_projection', 'fct_projection_added_years', 'fct_projection_assumptions', 'fct_projection_break_even',
            'fct_projection_budget', 'fct_projection_caveats', 'fct_projection_costs', 'fct_projection_coverage',
            'fct_projection_diseases', 'fct_projection_intervals', 'fct_projection_life_expectancy', 'fct_projection_ranking',
            'fct_projection_reconciliation', 'fct_projection_risk_factors', 'fct_projection_scaling',
            'fct_projection_targets', 'fct_projection_tornado', 'fct_projection_varied_counts', 'fct_projection_warnings',
        ],
        'targets': {'last_year': oldest_age(), 'follows_people': true, 'has_plans': false},
        'analyses': {
            'exposures': 'true',
            'life_table': 'true',
            'spending': 'true',
            'outside_figures': 'population_id in (select population_id from ' ~ ref('published_projection_ill')
                ~ ' union all select population_id from ' ~ ref('published_projection_burden') ~ ')',
        },
    }) }}
{% endmacro %}
