-- The estimates, carried to each country. One that is not divided by time takes the factor for later years.
-- A comorbidity takes its own group's factor, and not the main disease's.
with scenarios as (
    select * from {{ ref('int_illness_cost__scenarios') }}
),

diseases as (
    select * from {{ ref('stg_illness_cost__diseases') }}
),

estimates as (
    select
        estimates.*,
        coalesce(diseases.transfer_group, case when estimates.component = 'residual' then 'remaining' else 'death' end)
            as transfer_group
    from {{ ref('fct_illness_cost') }} as estimates
    left join diseases
        on estimates.scenario_id = diseases.scenario_id
            and coalesce(estimates.comorbidity, estimates.disease) = diseases.disease
    where estimates.scenario_id in (select scenario_id from scenarios)
),

factored as (
    select
        estimates.*,
        transfers.country,
        transfers.currency as target_currency,
        case
            when estimates.time_since_diagnosis = 'first_year' then factors.first_year_factor
            else factors.later_factor
        end as factor
    from estimates
    inner join {{ ref('illness_cost_transfers') }} as transfers on estimates.scenario_id = transfers.scenario_id
    left join {{ ref('fct_illness_cost_transfer_factors') }} as factors
        on estimates.scenario_id = factors.scenario_id
            and transfers.country = factors.country
            and estimates.transfer_group = factors.transfer_group
)

select
    scenario_id,
    country,
    component,
    disease,
    comorbidity,
    time_since_diagnosis,
    sex,
    age_group,
    status,
    factor,
    estimate * factor as estimate,
    standard_error * factor as standard_error,
    coalesce(target_currency, currency) as currency,
    price_year
from factored
