-- Each profile in each cohort: one pass through the Markov model. A cohort that shares the base case's baseline arm
-- has only the other arm. The years of all runs are numbered in one series, from each run's year 0.
with runs as (
    select
        cohorts.cohort_key,
        cohorts.risk_key,
        cohorts.analysis_key,
        cohorts.is_base,
        profiles.scenario_id,
        profiles.arm,
        profiles.profile_id,
        profiles.unit,
        profiles.unit_share,
        profiles.sex,
        profiles.start_age,
        greatest(cast(floor(cohorts.end_age) as integer) - profiles.start_age, 0) as last_year
    from {{ ref('int_metabolic__cohorts') }} as cohorts
    inner join {{ ref('stg_metabolic__profiles') }} as profiles on cohorts.scenario_id = profiles.scenario_id
    where profiles.arm = 'intervention' or cohorts.cohort_key = cohorts.baseline_key
)

select
    *,
    cast(count(*) over so_far as integer) as run_key,
    cast((sum(last_year + 1) over so_far) - last_year as integer) as start_key
from runs
window so_far as (order by cohort_key, arm, profile_id rows between unbounded preceding and current row)
