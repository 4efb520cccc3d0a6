{#-
    Each model in dbt_project.yml has a macro like this one, named after it. dbt settles the order of a build while
    it parses, before there is a graph to ask, so the nodes that core models wait for must be named:
        seeds       those that it reads. One that has no owner counts in the fingerprints of all its scenarios
        faults      its tables of faults, which stand before every mart
        last_marts  the marts that no other reads, which stand before the record of the build
    It may add:
        analyses    the tag of each optional analysis, with the condition on which a row of scenarios asks for it
        targets     for a model with a population, prevalence and targets: its last_year at most, and follows_people
                    if they age. It then has the joint effect always, and asks for the tag exposures in analyses
        inputs      a macro whose query adds rows to int_core__input_rows
        owners      the same for int_core__input_owners
    A core model calls these macros itself. dbt does not see a call by name from another macro, and would not
    parse the model again when a list changes.
-#}
{% macro core_model() %}
    {{ return({
        'seeds': ['age_structure', 'assumptions', 'counties', 'parameter_sets', 'price_index', 'scenarios', 'sources'],
        'faults': [
            'int_core__faults', 'int_core__former_faults', 'int_core__population_faults', 'int_core__programme_faults',
            'int_core__risk_faults', 'int_core__seed_faults', 'int_core__setting_faults', 'int_core__target_faults',
            'int_life_table__parameter_faults', 'int_life_table__rate_faults', 'int_life_table__scenario_faults',
        ],
        'last_marts': ['dim_age_group', 'dim_area', 'dim_disease', 'dim_risk_factor', 'fct_scenario_inputs'],
        'analyses': {'uncertainty': asks_variations('scenarios')},
        'inputs': disease_codes,
    }) }}
{% endmacro %}

{% macro build_after(names) %}
    {% for name in names if not execute %}
        {% do ref(name) %}
    {% endfor %}
{% endmacro %}
