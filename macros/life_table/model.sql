{#- The seeds that any model which follows people reads. -#}
{% macro life_table_seeds() %}
    {{ return([
        'age_groups', 'caveats', 'chronic_diseases', 'death_rate_trends', 'death_rates', 'disease_costs', 'diseases',
        'former_exposure', 'health_weights', 'incidence', 'lag_curves', 'other_costs', 'population',
        'population_utilities', 'prevalence', 'programme_costs', 'relative_risks', 'risk_factors', 'scenario_areas',
        'targets',
    ]) }}
{% endmacro %}

{% macro oldest_age() %}
    {{ return(110) }}
{% endmacro %}

{#- To the other models the codes are a label. Here they say which diseases lie inside others. -#}
{% macro disease_codes() %}
    {% for name, own in targeted_models().items() if own.follows_people %}
        union all
        select 'model', '{{ name }}', 'icd10_codes', {{ json_text(['disease']) }}, disease, {{ json_text(['icd10_codes']) }},
            cast(null as string)
        from {{ ref('diseases') }}
    {% endfor %}
{% endmacro %}
