-- Every built scenario, set against today's seeds.
{{ config(meta={'replace_all': true}) }}

select
    builds.scenario_id,
    builds.model,
    scenarios.description,
    scenarios.description_sv,
    builds.parameter_set,
    builds.population_id,
    builds.first_year,
    builds.last_year,
    builds.risk_lag,
    builds.sickness_insurance_end_age,
    builds.cost_discount_rate,
    builds.health_discount_rate,
    builds.draws,
    builds.random_seed,
    builds.run_options,
    builds.is_illustrative,
    {{ is_stale('builds', 'fingerprints') }} as is_stale,
    builds.input_fingerprint,
    builds.model_version,
    builds.built_at,
    builds.base_year,
    builds.draw_age_step
from {{ ref('scenario_builds') }} as builds
inner join {{ ref('stg_core__scenarios') }} as scenarios on builds.scenario_id = scenarios.scenario_id
inner join {{ ref('int_core__fingerprints') }} as fingerprints on builds.scenario_id = fingerprints.scenario_id
