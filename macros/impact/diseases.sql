{% macro with_diseases(exposures) %}
    select
        exposures.*,
        diseases.disease,
        diseases.incidence_key,
        diseases.curve_key,
        diseases.risk_lag,
        diseases.relative_risk,
        diseases.wholly_attributable,
        diseases.former_excess_risk,
        incidence.incidence_rate,
        {% for payer in impact_payers() %}diseases.{{ payer }}_cost, {% endfor %}
        diseases.insured_share,
        diseases.qaly_weight,
        diseases.daly_weight,
        diseases.currency,
        diseases.price_year
    from {{ exposures }} as exposures
    inner join {{ ref('int_impact__diseases') }} as diseases
        on exposures.scenario_id = diseases.scenario_id
        and exposures.risk_factor = diseases.risk_factor
        and exposures.sex = diseases.sex
        and exposures.age_group = diseases.age_group
    left join {{ ref('int_impact__incidence') }} as incidence
        on diseases.incidence_key = incidence.incidence_key and exposures.area = incidence.area
{% endmacro %}
