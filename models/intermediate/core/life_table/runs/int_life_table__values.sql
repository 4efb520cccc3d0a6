-- Every value that an uncertainty analysis may vary or must say that it holds fixed, in the unit that its seed states
-- it in. The model's own unit is that times the unit factor.
{% set exposure = ['risk_factor', 'sex', 'age_group'] %}
{% set by_age = ['disease', 'sex', 'first_age'] %}

with scenarios as (
    select selected.* from ({{ followed_scenarios('is_selected and not has_plans') }}) as selected
    where {{ asks_variations('selected') }}
        or selected.scenario_id in (select stated.scenario_id from {{ ref('projection_uncertainty') }} as stated)
),

risks as (
    select risks.* from {{ ref('int_core__risks') }} as risks
    inner join {{ ref('stg_life_table__diseases') }} as diseases using (scenario_id, disease)
    where risks.is_targeted and diseases.part_of is null
),

exposures as (
    select * from {{ ref('int_core__exposures') }}
    where is_targeted
),

curves as (
    select
        scenario_id,
        risk_factor,
        case when curve_key != 0 then disease end as disease
    from risks
    where risk_lag = 'curves'
),

events as (
    select
        scenario_id,
        disease,
        area,
        sex,
        rated_group as age_group,
        incidence_rate,
        per_persons
    from {{ ref('int_life_table__incidence') }}
    where rated_group is not null
),

{% for name in ['death', 'trend', 'utility'] %}
    {{ name }}_rows as (
        select
            *,
            {{ "'all'" if name == 'death' else 'null' }} as disease,
            {{ name }}_first_age as first_age
        from {{ ref('stg_life_table__ages') }}
        where is_reached
    ),
{% endfor %}

all_values as (
    {% set ages, has_former = ref('stg_life_table__disease_ages'), 'former_line is not null' %}
    {% set chronic, costs = 'is_chronic and occurs', ref('stg_life_table__costs') %}
    {{ [
        run_values('exposures', 'prevalence', 'current_prevalence', exposure + ['area'], line='prevalence_line'),
        run_values('exposures', 'prevalence', 'overall_prevalence', exposure, line='overall_line'),
        run_values('exposures', 'target', 1, ['risk_factor']),
        run_values('curves', 'lag', 1, ['risk_factor', 'disease']),
        run_values('risks', 'relative_risk', 'relative_risk', exposure + ['disease'], line='risk_line'),
        run_values('risks', 'former_relative_risk', 'former_relative_risk', exposure + ['disease'], has_former),
        run_values('risks', 'former_exposure', 'former_prevalence', exposure, has_former),
        run_values('trend_rows', 'death_rate_trend', 'annual_change', ['sex', 'first_age'], 'trend_years > 0'),
        run_values(
            'events', 'incidence', 'round(incidence_rate * per_persons, 10)', ['disease', 'sex', 'age_group', 'area'],
            unit_factor='1 / per_persons',
        ),
        run_values(ages, 'incidence', 'incidence', by_age, chronic),
        run_values(ages, 'disease_prevalence', 'prevalence', by_age, chronic),
        run_values(ages, 'remission', 'remission', by_age, chronic),
        run_values(ages, 'case_fatality', 'case_fatality', by_age, chronic),
        run_values(ages, 'death_share', 'death_share', by_age, chronic),
        run_values(ages, 'death_rate', 'death_rate', by_age, 'not is_chronic and seed_line is not null'),
        run_values(ages, 'daly_weight', 'daly_weight', ['disease'], 'not deaths_only'),
        run_values('death_rows', 'death_rate', 'death_rate', by_age),
        run_values('utility_rows', 'utility', 'utility', ['sex', 'first_age']),
        run_values(
            costs, 'cost', 'annual_cost', ['disease', 'payer', 'sex', 'age_group'],
            'is_reached and disease is not null and seed_line is not null', 'price_factor', 'seed_line',
        ),
        run_values(
            costs, 'other_cost', 'annual_cost', ['payer', 'sex', 'first_age'], 'disease is null', 'price_factor',
        ),
        run_values(
            ref('int_core__programme_costs'), 'programme_cost', 'annual_cost', ['risk_factor', 'payer'],
            unit_factor='price_factor',
        ),
    ] | join('union all') }}
)

select * from all_values
