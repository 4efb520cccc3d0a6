{% macro impact_payers() %}
    {{ return({
        'medical': 'medical_cost_saved',
        'municipal': 'municipal_cost_saved',
        'sickness_insurance': 'sickness_insurance_saved',
    }) }}
{% endmacro %}

{% macro impact_measures() %}
    {{ return(
        ['cases_avoided'] + impact_payers().values() | list + ['total_cost_saved', 'qalys_gained', 'dalys_averted']
    ) }}
{% endmacro %}

{% macro sum_impact_measures() -%}
    {% for measure in impact_measures() %}sum({{ measure }}) as {{ measure }}{{ ', ' if not loop.last }}{% endfor %}
{%- endmacro %}

{% macro with_diseases(exposures, by_curve=false) %}
    select
        exposures.*,
        diseases.disease,
        diseases.incidence_key,
        {{ 'diseases.curve_key,' if not by_curve }}
        diseases.risk_lag,
        diseases.relative_risk,
        diseases.wholly_attributable,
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
        {{ 'and exposures.curve_key = diseases.curve_key' if by_curve }}
    left join {{ ref('int_impact__incidence') }} as incidence
        on diseases.incidence_key = incidence.incidence_key and exposures.area = incidence.area
{% endmacro %}

{% macro case_values() %}
    {{ return(['medical_cost', 'municipal_cost', 'sickness_insurance_cost', 'insured_share', 'qaly_weight', 'daly_weight']) }}
{% endmacro %}

{% macro case_effects(cases) -%}
    {{ cases }} as cases_avoided,
    {{ cases }} * medical_cost as medical_cost_saved,
    {{ cases }} * municipal_cost as municipal_cost_saved,
    {{ cases }} * sickness_insurance_cost * insured_share as sickness_insurance_saved,
    {{ cases }} * (medical_cost + municipal_cost + sickness_insurance_cost * insured_share) as total_cost_saved,
    {{ cases }} * (1 - qaly_weight) as qalys_gained,
    {{ cases }} * daly_weight as dalys_averted
{%- endmacro %}

{% macro impact_effects(cells, fall='prevalence_fall', relative_risk='relative_risk', year='year') %}
    select *, {{ case_effects('(baseline_cases * impact_fraction)') }}
    from (
        select
            *,
            persons * incidence_rate as baseline_cases,
            {{ impact_fraction('current_prevalence', fall, 'current_relative_risk', 'wholly_attributable') }} as impact_fraction
        from (
            select *, {{ lagged_relative_risk(relative_risk, 'risk_lag', year) }} as current_relative_risk from {{ cells }}
        ) as risks
    ) as fractions
{% endmacro %}

{% macro scenario_years(scenarios) %}
    select
        scenario_id,
        {{ explode_numbers("case when risk_lag = 'curves' then least(first_year, 1) else first_year end", 'last_year') }} as year
    from {{ scenarios }}
    where first_year <= last_year and last_year <= 30 and first_year >= 0
{% endmacro %}

{% macro impact_money_units() %}
    select scenario_id, max(currency) as currency, max(price_year) as price_year
    from {{ ref('int_impact__diseases') }}
    group by scenario_id
{% endmacro %}
