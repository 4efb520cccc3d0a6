-- The Weibull shape which, given to every period, makes the net cost zero. When the periods differ it has
-- no closed form. Each round cuts the span of ln(shape) in 200 and keeps the last part in which the sign turns.
with periods as (
    select * from {{ ref('int_life_extension__periods') }}
    where start_period = 1 and variation = 0
),

steps as (
    {{ whole_numbers('step', 0, 200) }}
),

span_0 as (
    select distinct
        scenario_id,
        ln(1e-3) as low,
        ln(1e4) as high
    from periods
),

{% for round in range(1, 6) %}
    grid_{{ round }} as (
        select
            scenario_id,
            low + (high - low) * step / 200 as point
        from span_{{ round - 1 }}
        cross join steps
    ),

    costs_{{ round }} as (
        select
            scenario_id,
            point,
            max(programme_cost) + sum(baseline_cost * {{ relative_cost_change(
                'relative_morbidity_cost', survival_gain('cost_hazard_ratio', 'exp(point)'),
            ) }}) as net_cost
        from grid_{{ round }}
        inner join periods using (scenario_id)
        group by scenario_id, point
    ),

    pairs_{{ round }} as (
        select
            *,
            lead(point) over in_order as next_point,
            lead(net_cost) over in_order as next_cost
        from costs_{{ round }}
        window in_order as (partition by scenario_id order by point)
    ),

    span_{{ round }} as (
        select
            scenario_id,
            max(point) as low,
            max(next_point) as high
        from pairs_{{ round }}
        where (net_cost > 0) != (next_cost > 0)
        group by scenario_id
    ){% if not loop.last %},{% endif %}
{% endfor %}

select
    scenario_id,
    exp((low + high) / 2) as threshold_shape
from span_5
