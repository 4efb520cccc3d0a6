-- The cost-effectiveness plane: a point for each draw. Draws that all give one point say nothing.
{{ config(tags=['uncertainty']) }}

with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
),

increments as (
    select * from {{ ref('int_metabolic__increments') }}
    where variation > 0 and incremental_cost is not null
),

moved as (
    select scenario_id from increments
    group by scenario_id
    having {{ has_width('min(incremental_cost)', 'max(incremental_cost)') }}
        or {{ has_width('min(qalys_gained)', 'max(qalys_gained)') }}
)

select
    scenario_id,
    increments.variation as draw,
    increments.incremental_cost,
    increments.qalys_gained,
    scenarios.currency,
    scenarios.price_year
from increments
inner join moved using (scenario_id)
inner join scenarios using (scenario_id)
