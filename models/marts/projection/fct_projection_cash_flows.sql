-- Spending and savings year by year from each perspective, and the running balance of their present values.
select
    scenario_id,
    risk_factor,
    perspective,
    basis,
    year,
    programme_cost,
    disease_cost_saved,
    added_years_cost,
    discounted_programme_cost,
    discounted_disease_cost_saved,
    discounted_added_years_cost,
    discounted_cost_saved,
    discounted_qalys,
    sum({{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }})
        over (partition by scenario_id, risk_factor, perspective order by year) as balance,
    sum(discounted_programme_cost) over (partition by scenario_id, risk_factor, perspective) > 0 as is_spender,
    currency,
    price_year
from {{ ref('int_projection__flows') }}
inner join {{ ref('int_projection__money_units') }} using (scenario_id)
where variation = 0 and fall_scale = 1
