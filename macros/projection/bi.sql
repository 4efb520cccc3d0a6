{#-
    The joint effect. Spending may start before the first reported year. Those years then come from the budget, so that
    the amounts add up to its balance. An earlier release stored no budget and marked no caveat as essential,
    so its results give neither.
-#}
{% macro projection_bi() %}
    {% set of_targets = 'cast(null as string) as programme' %}
    {% set budget %}
        select budget.*, {{ of_targets }}, budget.year < scenarios.first_year as is_early
        from ({{ undivided('fct_projection_budget') }}) as budget
        inner join marts.dim_scenario as scenarios on budget.scenario_id = scenarios.scenario_id
    {% endset %}
    {% set costs %}
        select *, {{ of_targets }} from marts.fct_projection_costs
        where scenario_id in (select scenario_id from marts.fct_projection_budget)
    {% endset %}
    {% set early = "is_early and payer != 'other'" %}
    {{ return({
        'health': [{'marts': ['fct_projection'], 'query': 'select *, ' ~ of_targets ~ ' from marts.fct_projection'}],
        'cases': [{'marts': ['fct_projection_diseases'], 'query': 'select * from marts.fct_projection_diseases'}],
        'money': [{
            'marts': ['fct_projection_budget', 'fct_projection_costs'],
            'query': money_by_kind(costs, {'diseases': 'true', 'added_years': 'true'}) ~ ' union all '
                ~ money_by_kind(budget, {'programme': 'programme_cost != 0', 'diseases': early, 'added_years': early}),
        }],
        'caveats': [{
            'marts': ['fct_projection_caveats', 'fct_projection_budget'],
            'query': 'select * from marts.fct_projection_caveats where essential_for is not null and concerns_targets',
        }],
    }) }}
{% endmacro %}
