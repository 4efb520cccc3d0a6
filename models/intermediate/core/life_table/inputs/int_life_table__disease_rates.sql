-- Each disease's rates at each age, and what a year with it weighs and costs. An event's incidence may differ by area,
-- and has a table of its own.
{{ config(meta={'joins_as_written': true}) }}
{% set by_age = ['disease', 'sex', 'first_age'] %}
{% set kept = ['sex', 'disease_key', 'is_chronic', 'age', 'band_age', 'annual_change', 'trend_years'] %}

with costs as (
    {{ costs_by_payer(['scenario_id', 'disease', 'sex', 'age'], 'disease is not null') }}
),

stated as (
    select * from {{ ref('stg_life_table__disease_ages') }}
    left join costs using (scenario_id, disease, sex, age)
),

rates as (
    {{ with_varied_values('stated', kept, dict(
        varied_costs(),
        incidence=(run_value_id('incidence', by_age), 0, 1),
        prevalence=(run_value_id('disease_prevalence', by_age), 0, 1),
        remission=(run_value_id('remission', by_age), 0, 100),
        case_fatality=(run_value_id('case_fatality', by_age), 0, 100),
        death_share=(run_value_id('death_share', by_age), 0, 1),
        death_rate=(run_value_id('death_rate', by_age), 0, 100),
        daly_weight=(run_value_id('daly_weight', ['disease']), 0, 1),
    )) }}
)

{{ keyed_by_content('rates', 'disease_rates') }}
