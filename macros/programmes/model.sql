{% macro programmes_model() %}
    {{ return({
        'seeds': life_table_seeds() + [
            'exposure_levels', 'persistence_curves', 'plans', 'programmes', 'projection_uncertainty', 'published_years_gained',
        ],
        'faults': ['int_programmes__catalogue_faults', 'int_programmes__plan_faults', 'int_programmes__setting_faults'],
        'last_marts': [
            'fct_plan_budget', 'fct_plan_costs', 'fct_plan_returns', 'fct_programme_analyses', 'fct_programme_areas',
            'fct_programme_caveats', 'fct_programme_diseases', 'fct_programme_draws', 'fct_programme_effects',
            'fct_programme_league', 'fct_programme_mean_effects', 'fct_programme_reconciliation', 'fct_programme_shifts',
            'fct_programme_warnings',
        ],
        'targets': {'last_year': oldest_age(), 'follows_people': true, 'has_plans': true},
        'analyses': {'exposures': 'true', 'life_table': 'true', 'spending': 'true'},
        'owners': catalogue_owners,
    }) }}
{% endmacro %}

{#- Only the programmes that a plan names are its inputs, so a new one in the catalogue makes no result stale. -#}
{% macro catalogue_owners() %}
    {% for seed_name, owner in [('programmes', 'programme'), ('persistence_curves', 'persistence')] %}
        union all
        select distinct plans.scenario_id, '{{ seed_name }}', catalogue.{{ owner }}, 0, ''
        from {{ ref('plans') }} as plans
        inner join {{ ref('programmes') }} as catalogue on plans.programme = catalogue.programme
    {% endfor %}
    union all
    select scenarios.scenario_id, 'exposure_levels', lineage.ancestor,
        case when lineage.assumption is null then lineage.depth else -1 end, coalesce(lineage.assumption, '')
    from {{ ref('scenarios') }} as scenarios
    inner join {{ ref('stg_core__parameter_lineage') }} as lineage on scenarios.parameter_set = lineage.main_set
    where scenarios.model = 'programmes' and (lineage.assumption is null or lineage.depth = 0)
{% endmacro %}
