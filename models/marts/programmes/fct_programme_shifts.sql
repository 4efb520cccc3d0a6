-- What the draws are assembled from: how far the region's result for one participant moves at each 95% limit.
select
    scenario_id,
    shifts.area,
    programme,
    shifts.parameter,
    shifts.analysis = 'effect' as is_effect,
    shifts.side,
    shifts.qalys_shift,
    shifts.saving_shift,
    shifts.effect_change,
    described.currency,
    described.price_year
from {{ ref('int_programmes__shifts') }} as shifts
inner join {{ ref('dim_programme') }} as described using (scenario_id, programme)
where shifts.perspective = 'medical'
