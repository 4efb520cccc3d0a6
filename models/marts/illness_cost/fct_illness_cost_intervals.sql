-- The 95% confidence interval of each estimate that may be shown: 1.96 standard errors on either side.
with estimates as (
    {{ rows_to_summarise('fct_illness_cost') }}
)

select
    scenario_id,
    component,
    disease,
    comorbidity,
    time_since_diagnosis,
    sex,
    age_group,
    estimate,
    estimate - 1.96e0 * standard_error as lower_95,
    estimate + 1.96e0 * standard_error as upper_95,
    currency,
    price_year
from estimates
where status = 'ok'
