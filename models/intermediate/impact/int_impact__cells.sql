-- Each disease of each risk factor in each area and group, with its relative risk, incidence, costs and health weights.
with exposures as (
    select * from {{ ref('int_core__exposures') }}
    inner join {{ ref('int_impact__areas') }} using (scenario_id, area, target_area)
    where is_worked_out
)

select
    shared_id,
    area,
    risk_factor,
    disease,
    sex,
    age_group,
    curve_key,
    persons,
    current_prevalence,
    risk_lag,
    -- It has none, and needs none. A factor that is stored must have a value.
    case when wholly_attributable then 1 else relative_risk end as relative_risk,
    wholly_attributable,
    former_excess_risk,
    incidence_rate,
    {{ case_values() | join(', ') }},
    currency,
    price_year
from ({{ with_diseases('exposures') }}) as cells
