{% macro seeds_by_model() %}
    {{ return({
        'core': ['scenarios', 'parameter_sets', 'sources', 'price_index', 'counties', 'age_structure'],
        'impact': [
            'population', 'prevalence', 'targets', 'age_groups', 'diseases', 'risk_factors',
            'relative_risks', 'incidence', 'disease_costs', 'health_weights', 'lag_curves',
            'programme_costs', 'impact_uncertainty',
            'published_impact_inputs', 'published_impact_results',
            'published_impact_inconsistencies', 'published_impact_baseline',
        ],
        'metabolic': [
            'metabolic_profiles', 'metabolic_programmes', 'metabolic_analyses', 'metabolic_uncertainty',
            'metabolic_equations', 'metabolic_death_risks', 'metabolic_chd_shares', 'metabolic_settings',
            'metabolic_costs', 'metabolic_cost_items', 'metabolic_utilities',
            'metabolic_population_utilities', 'metabolic_net_consumption',
            'published_metabolic_profiles', 'published_metabolic_results',
            'published_metabolic_inconsistencies', 'published_metabolic_baseline',
        ],
        'life_extension': [
            'life_extension_periods', 'life_extension_settings', 'life_extension_uncertainty', 'published_life_extension',
        ],
        'illness_cost': [
            'illness_cost_inputs', 'illness_cost_diseases', 'illness_cost_ages', 'illness_cost_transfers',
            'age_groups', 'transfer_weights', 'transfer_groups', 'transfer_factors',
            'injury_groups', 'injury_causes', 'injury_costs', 'injury_cases',
        ],
    }) }}
{% endmacro %}

{% macro all_seeds() %}
    {% set names = seeds_by_model().values() | sum(start=[]) | unique | list %}
    {% for name in names %}
        {% do ref(name) %}
    {% endfor %}
    {#- Every seed yields SQL of one shape. The linter would spend minutes on them all. -#}
    {{ return([] if not execute else names[:2] if env_var('RHS_LINTING', '') else names) }}
{% endmacro %}

{% macro declaration(seed_name) %}
    {% set node = graph.nodes['seed.rhs.' ~ seed_name] %}
    {% set columns = {} %}
    {% for name, column in node.columns.items() %}
        {% do columns.update({name: {
            'name': name, 'data_type': column.data_type, 'rules': column.get('config', {}).get('meta', {}),
        }}) %}
    {% endfor %}
    {{ return({'meta': node.config.meta, 'columns': columns}) }}
{% endmacro %}
