-- The record of a finished build. It is written after every mart.
{{ config(schema='meta') }}
{{ build_after([
    'dim_age_group', 'dim_area', 'dim_disease', 'dim_risk_factor',
    'fct_impact_summary', 'fct_impact_attributable', 'fct_impact_reconciliation',
    'fct_impact_targets', 'fct_impact_per_point', 'fct_impact_joint', 'fct_impact_returns', 'fct_impact_break_even',
    'fct_impact_intervals', 'fct_impact_tornado', 'fct_impact_varied_parameters',
    'fct_metabolic_intervals', 'fct_metabolic_acceptability', 'fct_metabolic_tornado',
    'fct_metabolic_varied_parameters', 'fct_metabolic_microsimulation',
    'fct_life_extension_intervals', 'fct_life_extension_varied_parameters',
    'fct_metabolic_outcomes', 'fct_metabolic_costs', 'fct_metabolic_trace', 'fct_metabolic_events',
    'fct_metabolic_cost_effectiveness', 'fct_metabolic_incremental_costs', 'fct_metabolic_sensitivity',
    'fct_metabolic_reconciliation',
    'fct_life_extension', 'fct_life_extension_periods', 'fct_life_extension_start_ages',
    'fct_life_extension_reconciliation',
    'fct_illness_cost_coefficients', 'fct_illness_cost_predictions', 'fct_illness_cost_transferred', 'fct_injury_costs',
    'fct_impact_warnings', 'fct_impact_uncertainty_warnings', 'fct_metabolic_warnings',
    'fct_life_extension_warnings', 'fct_illness_cost_warnings',
]) }}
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
