-- The record of a finished build. It is written after every mart.
{{ config(schema='meta') }}
{% for name in var('models') %}
    {{ build_after(context[name ~ '_model']().last_marts) }}
{% endfor %}
{{ refuse_unfinished_scenarios() }}

with scenarios as (
    select * from {{ ref('int_core__checked_scenarios') }}
),

fingerprints as (
    select * from {{ ref('int_core__fingerprints') }}
),

illustrative as (
    select distinct scenario_id from {{ ref('fct_scenario_inputs') }}
    where is_illustrative
)

select
    scenarios.scenario_id,
    scenarios.model,
    scenarios.parameter_set,
    scenarios.population_id,
    scenarios.first_year,
    scenarios.last_year,
    scenarios.base_year,
    scenarios.draw_age_step,
    scenarios.risk_lag,
    scenarios.sickness_insurance_end_age,
    scenarios.cost_discount_rate,
    scenarios.health_discount_rate,
    scenarios.draws,
    scenarios.random_seed,
    scenarios.is_illustrative or illustrative.scenario_id is not null as is_illustrative,
    case
        when scenarios.price_year is null then fingerprints.input_fingerprint
        else fingerprints.restated_fingerprint
    end as input_fingerprint,
    '{{ model_version() }}' as model_version,
    {{ text_literal(tojson(request().options, sort_keys=true)) }} as run_options,
    {{ typed_literal(request().code_checksum, 'string') }} as code_checksum,
    {{ typed_literal(run_started_at.strftime('%Y-%m-%d %H:%M:%S'), 'timestamp') }} as built_at
from scenarios
inner join fingerprints on scenarios.scenario_id = fingerprints.scenario_id
left join illustrative on scenarios.scenario_id = illustrative.scenario_id
