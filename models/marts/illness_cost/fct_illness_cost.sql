-- The estimates that may be shown. Counts are rounded, so that subtracting rows gives away no small cell.
with scenarios as (
    select * from {{ ref('int_illness_cost__scenarios') }}
)

select
    scenario_id,
    estimates.component,
    nullif(estimates.disease, '') as disease,
    nullif(estimates.comorbidity, '') as comorbidity,
    estimates.time_since_diagnosis,
    estimates.sex,
    estimates.age_group,
    estimates.status,
    case when estimates.status = 'ok' then floor(estimates.persons / 10 + 5e-1) * 1e1 end as persons,
    case when estimates.status = 'ok' then estimates.estimate * scenarios.price_factor end as estimate,
    case when estimates.status = 'ok' then estimates.standard_error * scenarios.price_factor end as standard_error,
    scenarios.currency,
    scenarios.price_year
from {{ ref('int_illness_cost__estimates') }} as estimates
inner join scenarios using (scenario_id)
