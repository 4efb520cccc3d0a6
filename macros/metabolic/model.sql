{% macro metabolic_model() %}
    {{ return({
        'seeds': [
            'metabolic_analyses', 'metabolic_chd_shares', 'metabolic_cost_items', 'metabolic_costs',
            'metabolic_death_risks', 'metabolic_equations', 'metabolic_net_consumption', 'metabolic_population_utilities',
            'metabolic_profiles', 'metabolic_programmes', 'metabolic_settings', 'metabolic_uncertainty',
            'metabolic_utilities', 'published_metabolic_baseline', 'published_metabolic_inconsistencies',
            'published_metabolic_profiles', 'published_metabolic_results',
        ],
        'faults': [
            'int_metabolic__parameter_faults', 'int_metabolic__profile_faults', 'int_metabolic__reconciliation_faults',
        ],
        'last_marts': [
            'fct_metabolic_acceptability', 'fct_metabolic_arm_costs', 'fct_metabolic_arm_events',
            'fct_metabolic_arm_trace', 'fct_metabolic_arms', 'fct_metabolic_incremental_costs', 'fct_metabolic_intervals',
            'fct_metabolic_microsimulation', 'fct_metabolic_perspectives', 'fct_metabolic_reconciliation',
            'fct_metabolic_sensitivity', 'fct_metabolic_tornado', 'fct_metabolic_varied_counts', 'fct_metabolic_warnings',
        ],
        'analyses': {'microsimulation': 'individuals > 0'},
        'owners': overlay_owners,
    }) }}
{% endmacro %}

{% macro overlay_owners() %}
    union all
    select scenario_id, 'parameter_set' as owner_kind, overlay_set as owner, -1 as depth, analysis
    from {{ ref('metabolic_analyses') }}
{% endmacro %}
