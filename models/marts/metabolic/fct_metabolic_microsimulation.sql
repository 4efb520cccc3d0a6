-- The microsimulation's means beside the exact cohort result, with their sampling error.
{{ config(tags=['microsimulation']) }}
{% set keys = ['scenario_id', 'arm', 'unit'] %}
{% set measures = ['total_cost', 'qalys', 'life_years_lost'] %}

with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
),

simulated as (
    select
        scenario_id,
        arm,
        unit,
        measure,
        cast(count(*) as integer) as individuals,
        avg(result) as simulated_mean,
        stddev_samp(result) / sqrt(count(*)) as standard_error
    from ({{ measure_rows(ref('int_metabolic__individual_outcomes'), keys, measures) }}) as results
    group by scenario_id, arm, unit, measure
),

bootstrapped as (
    select
        scenario_id,
        arm,
        unit,
        measure,
        {{ mean_and_interval('result') }}
    from ({{ measure_rows(ref('fct_metabolic_bootstrap'), keys, measures) }}) as results
    group by scenario_id, arm, unit, measure
),

profiles as (
    select
        outcomes.*,
        runs.unit,
        runs.unit_share
    from {{ ref('int_metabolic__outcomes') }} as outcomes
    inner join {{ ref('int_metabolic__runs') }} as runs on outcomes.run_key = runs.run_key
),

expected as (
    select
        scenario_id,
        arm,
        unit,
        measure,
        sum(unit_share * result) as cohort_mean
    from ({{ measure_rows('profiles', keys + ['unit_share'], measures) }}) as results
    group by scenario_id, arm, unit, measure
)

select
    scenario_id,
    arm,
    unit,
    measure,
    simulated.individuals,
    expected.cohort_mean,
    simulated.simulated_mean,
    simulated.standard_error,
    bootstrapped.lower_95,
    bootstrapped.upper_95,
    scenarios.currency,
    scenarios.price_year
from simulated
inner join expected using (scenario_id, arm, unit, measure)
inner join bootstrapped using (scenario_id, arm, unit, measure)
inner join scenarios using (scenario_id)
