{% macro impact_model() %}
    {{ return({
        'seeds': [
            'age_groups', 'disease_costs', 'diseases', 'former_exposure', 'health_weights', 'impact_uncertainty',
            'incidence', 'lag_curves', 'population', 'prevalence', 'programme_costs', 'relative_risks', 'risk_factors',
            'scenario_areas', 'targets',
            'published_impact_baseline', 'published_impact_inconsistencies', 'published_impact_inputs',
            'published_impact_results',
        ],
        'faults': [
            'int_impact__parameter_faults', 'int_impact__programme_faults', 'int_impact__reconciliation_faults',
            'int_impact__uncertainty_faults',
        ],
        'last_marts': [
            'fct_impact_attributable', 'fct_impact_break_even', 'fct_impact_calculator', 'fct_impact_intervals',
            'fct_impact_reconciliation', 'fct_impact_summary', 'fct_impact_tornado', 'fct_impact_uncertainty_warnings',
            'fct_impact_varied_counts', 'fct_impact_warnings',
        ],
        'targets': {'last_year': 30, 'follows_people': false, 'has_plans': false},
        'analyses': {
            'exposures': 'true',
            'returns': asks_returns('scenarios'),
            'spending': asks_returns('scenarios') ~ ' or ' ~ asks_variations('scenarios'),
            'joint': 'combine_risk_factors or ' ~ asks_returns('scenarios'),
        },
    }) }}
{% endmacro %}

{% macro asks_returns(scenarios) -%}
    (
        coalesce({{ scenarios }}.cost_discount_rate, {{ scenarios }}.health_discount_rate, {{ scenarios }}.budget) is not null
        or {{ scenarios }}.scenario_id in (select scenario_id from {{ ref('programme_costs') }})
    )
{%- endmacro %}
