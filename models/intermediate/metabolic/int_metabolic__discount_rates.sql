-- The discount rates in force in each scenario and analysis, wherever they are stated.
select
    scenario_id,
    analysis,
    max(case when value_id = 'settings cost_discount_rate' then value end) as cost_discount_rate,
    max(case when value_id = 'settings health_discount_rate' then value end) as health_discount_rate
from {{ ref('stg_metabolic__parameters') }}
group by scenario_id, analysis
