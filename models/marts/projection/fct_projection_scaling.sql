-- How close the joint effect is to proportional: its totals multiplied, beside a trial run with the targets multiplied.
with totals as (
    select scenario_id, fall_scale, {{ sums(projection_measures()) }}
    from {{ ref('int_projection__totals') }}
    where risk_factor = 'joint' and variation = 0
    group by scenario_id, fall_scale
),

net_totals as (
    select
        *,
        {{ net_cost_saved('medical_cost_saved', 'medical_added_years_cost') }} as medical_net_saved
    from totals
),

results as (
    {{ measure_rows('net_totals', ['scenario_id', 'fall_scale'], projection_headlines()) }}
)

select
    scenario_id,
    measure,
    trial.fall_scale as trial_scale,
    case when trial.fall_scale > 1 then trial.fall_scale else effects.largest_scale end as slider_scale,
    own.result * trial.fall_scale as scaled_result,
    trial.result as run_result,
    {{ relative_change('own.result * trial.fall_scale', 'trial.result') }} as scaling_error,
    units.currency,
    units.price_year
from results as own
inner join results as trial using (scenario_id, measure)
inner join {{ ref('int_projection__effects') }} as effects using (scenario_id)
inner join {{ ref('int_projection__money_units') }} as units using (scenario_id)
where own.fall_scale = 1 and trial.fall_scale != 1 and effects.risk_factor = 'joint' and own.result is not null
