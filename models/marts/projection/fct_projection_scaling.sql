-- How close the joint effect is to proportional: its totals multiplied, beside a trial run with the targets multiplied.
with totals as (
    select scenario_id, kind, {{ sums(projection_headlines()) }}
    from {{ ref('int_projection__yearly_effects') }}
    where risk_factor = 'joint' and kind in ('scenario', 'trial')
    group by scenario_id, kind
),

results as (
    {{ measure_rows('totals', ['scenario_id', 'kind'], projection_headlines()) }}
)

select
    scenario_id,
    measure,
    target_sets.trial_scale,
    case when trial_scale > 1 then trial_scale else target_sets.largest_scale end as slider_scale,
    own.result * trial_scale as scaled_result,
    trial.result as run_result,
    {{ relative_change('own.result * trial_scale', 'trial.result') }} as scaling_error,
    units.currency,
    units.price_year
from results as own
inner join results as trial using (scenario_id, measure)
inner join {{ ref('int_life_table__target_sets') }} as target_sets using (scenario_id)
inner join {{ ref('int_life_table__money_units') }} as units using (scenario_id)
where own.kind = 'scenario' and trial.kind = 'trial' and target_sets.risk_factor = 'joint' and own.result is not null
