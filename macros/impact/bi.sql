{#- The cases of several risk factors overlap, so they are given only as their joint effect. -#}
{% macro impact_bi() %}
    {% set alone %}
        select * from marts.fct_impact
        where scenario_id in (
            select scenario_id from marts.fct_impact_summary group by scenario_id having count(distinct risk_factor) = 1
        )
    {% endset %}
    {% set joint %}
        select * from marts.fct_impact_joint
        where scenario_id in (
            select scenario_id from marts.fct_impact_summary group by scenario_id having count(distinct risk_factor) > 1
        )
    {% endset %}
    {{ return({
        'cases': [
            {'marts': ['fct_impact', 'fct_impact_summary'], 'query': alone},
            {'marts': ['fct_impact_joint', 'fct_impact_summary'], 'query': joint},
        ],
    }) }}
{% endmacro %}
