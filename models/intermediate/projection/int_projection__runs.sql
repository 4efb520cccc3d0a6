-- Each life table to work out. The scenario's own joint effect is kept by disease, and followed for life.
with scenarios as (
    {{ run_scenarios('projection') }}
),

effects as (
    select * from {{ ref('int_projection__effects') }}
),

kinds as (
    select
        scenario_id,
        effects.risk_factor,
        numbers.variation,
        1e0 as fall_scale
    from effects
    inner join ({{ variation_numbers('scenarios', ref('int_projection__variations')) }}) as numbers using (scenario_id)
    where effects.is_varied or numbers.variation = 0

    union all

    select
        scenario_id,
        risk_factor,
        0 as variation,
        trial_scale as fall_scale
    from effects
    where trial_scale is not null
),

runs as (
    select
        kinds.*,
        peoples.area_key,
        peoples.sex,
        scenarios.last_year,
        kinds.risk_factor = 'joint' and kinds.variation = 0 and kinds.fall_scale = 1 and scenarios.assumption is null
            as is_detailed
    from kinds
    inner join scenarios on kinds.scenario_id = scenarios.scenario_id
    inner join (
        select distinct
            scenario_id,
            area_key,
            sex
        from {{ ref('stg_projection__cohorts') }}
        inner join {{ ref('int_projection__areas') }} using (scenario_id, area)
    ) as peoples on kinds.scenario_id = peoples.scenario_id
)

select
    scenario_id,
    risk_factor,
    variation,
    fall_scale,
    area_key,
    sex,
    is_detailed,
    case when is_detailed then {{ oldest_age() }} else last_year end as last_year,
    cast(row_number() over (order by area_key, sex, variation, risk_factor, fall_scale) as integer) as run_key,
    cast(dense_rank() over (order by area_key, sex, variation) as integer) as rate_key
from runs
