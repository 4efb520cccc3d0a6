{% macro projection_model() %}
    {{ return({
        'seeds': [
            'age_groups', 'caveats', 'chronic_diseases', 'death_rate_trends', 'death_rates', 'disease_costs', 'diseases',
            'former_exposure', 'health_weights', 'incidence', 'lag_curves', 'other_costs', 'population',
            'population_utilities', 'prevalence', 'programme_costs', 'projection_uncertainty',
            'published_projection_burden', 'published_projection_ill', 'relative_risks', 'risk_factors', 'scenario_areas',
            'targets',
        ],
        'faults': ['int_projection__parameter_faults', 'int_projection__rate_faults', 'int_projection__scenario_faults'],
        'last_marts': [
            'fct_projection', 'fct_projection_added_years', 'fct_projection_assumptions', 'fct_projection_break_even',
            'fct_projection_budget', 'fct_projection_caveats', 'fct_projection_costs', 'fct_projection_coverage',
            'fct_projection_diseases', 'fct_projection_intervals', 'fct_projection_life_expectancy', 'fct_projection_ranking',
            'fct_projection_reconciliation', 'fct_projection_risk_factors', 'fct_projection_scaling',
            'fct_projection_tornado', 'fct_projection_varied_counts', 'fct_projection_warnings',
        ],
        'targets': {'last_year': oldest_age(), 'follows_people': true},
        'analyses': {
            'exposures': 'true',
            'programmes': 'true',
            'outside_figures': 'population_id in (select population_id from ' ~ ref('published_projection_ill')
                ~ ' union all select population_id from ' ~ ref('published_projection_burden') ~ ')',
        },
        'inputs': disease_codes,
    }) }}
{% endmacro %}

{% macro oldest_age() %}
    {{ return(110) }}
{% endmacro %}

{#- To the other models the codes are a label. Here they say which diseases lie inside others. -#}
{% macro disease_codes() %}
    union all
    select 'model', 'projection', 'icd10_codes', {{ json_text(['disease']) }}, disease, {{ json_text(['icd10_codes']) }},
        cast(null as string)
    from {{ ref('diseases') }}
{% endmacro %}
