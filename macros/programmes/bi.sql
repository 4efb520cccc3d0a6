{% macro programmes_bi() %}
    {% set has_savings = "payer != 'other'" %}
    {{ return({
        'health': [{'marts': ['fct_plan'], 'query': undivided('fct_plan')}],
        'money': [{
            'marts': ['fct_plan_costs'],
            'query': money_by_kind(undivided('fct_plan_costs'), {
                'programme': 'programme_cost is distinct from 0', 'diseases': has_savings, 'added_years': has_savings,
            }),
        }],
        'programmes': [{'marts': ['dim_programme'], 'query': 'select * from marts.dim_programme'}],
        'caveats': [{
            'marts': ['fct_programme_caveats'],
            'query': 'select * from marts.fct_programme_caveats where essential_for is not null',
        }],
    }) }}
{% endmacro %}
