-- The present values from each perspective, and whether the programme pays.
with returns as (
    {{ programme_returns(
        ref('fct_projection_cash_flows'), ['perspective', 'basis'],
        ['discounted_disease_cost_saved', 'discounted_added_years_cost'],
    ) }}
)

select
    *,
    {{ icer('(-discounted_cost_saved)', 'discounted_qalys') }} as care_cost_per_qaly
from returns
