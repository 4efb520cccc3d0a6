-- Where each uncertain effect and relative risk lies in each draw. A value of -1 or 1 is at a 95% limit.
with parameters as (
    select distinct
        scenario_id,
        shifts.parameter,
        shifts.parameter as stream_name,
        'normal' as distribution,
        0e0 as point,
        -1e0 as lower_limit,
        1e0 as upper_limit,
        scenarios.draws,
        scenarios.random_seed
    from {{ ref('int_programmes__shifts') }} as shifts
    inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
)

select
    scenario_id,
    parameter,
    draw,
    drawn_value
from ({{ draw_values('parameters') }}) as lots
