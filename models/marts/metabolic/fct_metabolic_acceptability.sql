-- The acceptability curve and the expected value of perfect information, from 0 to twice the programme's
-- threshold, or to a million if it has none. Perfect information would choose the better arm in every draw.
{{ config(tags=['uncertainty']) }}

with thresholds as (
    select
        increments.scenario_id,
        coalesce(nullif(increments.threshold, 0), 500000) * (steps.step / 2e1) as threshold,
        coalesce(steps.step = 20 * sign(increments.threshold), false) as is_chosen
    from {{ ref('int_metabolic__increments') }} as increments
    cross join ({{ whole_numbers('step', 0, 40) }}) as steps
    where increments.analysis = 'base' and increments.variation = 0
),

benefits as (
    select
        scenario_id,
        threshold,
        is_chosen,
        currency,
        price_year,
        {{ net_monetary_benefit('incremental_cost', 'qalys_gained', 'threshold') }} as benefit
    from {{ ref('fct_metabolic_plane') }}
    inner join thresholds using (scenario_id)
)

select
    scenario_id,
    threshold,
    is_chosen,
    avg(case when benefit > 0 then 1e0 else 0 end) as probability_cost_effective,
    avg(benefit) as net_monetary_benefit,
    greatest(avg(greatest(benefit, 0)) - greatest(avg(benefit), 0), 0) as value_of_information,
    currency,
    price_year
from benefits
group by scenario_id, threshold, is_chosen, currency, price_year
