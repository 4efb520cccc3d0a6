-- The cost-effectiveness plane: a point for each draw.
{{ config(tags=['uncertainty']) }}

with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
)

select
    scenario_id,
    increments.variation as draw,
    increments.incremental_cost,
    increments.qalys_gained,
    scenarios.currency,
    scenarios.price_year
from {{ ref('int_metabolic__increments') }} as increments
inner join scenarios using (scenario_id)
where increments.variation > 0 and increments.incremental_cost is not null
