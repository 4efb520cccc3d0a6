-- Each relative risk, with the prevalence of the risk factor among the people whose disease rates these are.
{{ config(meta={'joins_as_written': true}) }}
{% set pair = ['risk_factor', 'sex', 'age_group', 'disease'] %}

with stated as (
    select
        risks.*,
        diseases.disease_key,
        {{ risk_spread('limits.lower_limit', 'limits.upper_limit') }} as risk_spread
    from {{ ref('int_core__risks') }} as risks
    inner join {{ ref('stg_life_table__diseases') }} as diseases using (scenario_id, disease)
    left join {{ ref('relative_risks') }} as limits on risks.risk_line = limits.seed_line
    where risks.is_targeted and diseases.part_of is null
),

varied as (
    {{ with_varied_values(
        'stated',
        pair + ['disease_key', 'curve_key', 'risk_lag', 'wholly_attributable', 'former_excess_risk', 'risk_spread'],
        {'relative_risk': (run_value_id('relative_risk', pair), 1e-9, 1e9)},
    ) }}
),

risks as (
    select
        inputs_id,
        area,
        sex,
        risk_factor,
        prevalence.band_age,
        varied.disease_key,
        varied.curve_key,
        varied.risk_lag,
        varied.wholly_attributable,
        varied.relative_risk,
        varied.former_excess_risk,
        varied.risk_spread,
        {{ rated_prevalence('prevalence', 'incidence.is_own_rate') }} as rated_prevalence
    from {{ ref('int_life_table__prevalence') }} as prevalence
    inner join varied using (inputs_id, risk_factor, sex, age_group)
    left join {{ ref('int_life_table__incidence') }} as incidence using (scenario_id, disease, area, sex, age_group)
)

{{ keyed_by_content('risks', 'risks') }}
