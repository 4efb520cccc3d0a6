-- What sets each area apart as the seeds state it: its reductions, and the prevalence or incidence behind its rates.
-- It is known before any draw, so it tells how large an analysis will be. No result is shared on the strength of it.
with inhabited as (
    select distinct
        scenario_id,
        area
    from {{ ref('stg_life_table__cohorts') }}
),

exposures as (
    select
        scenario_id,
        area,
        risk_factor,
        sex,
        age_group,
        coalesce(overall_prevalence, current_prevalence) as rated_prevalence
    from {{ ref('int_core__exposures') }}
    inner join inhabited using (scenario_id, area)
),

own_rates as (
    select distinct
        scenario_id,
        area,
        true as has_own_rates
    from {{ ref('int_life_table__incidence') }}
    where is_own_rate
)

select
    scenario_id,
    area,
    {{ digest("concat_ws('|', risk_factor, sex, age_group, cast(to_year as string), cast(to_fall as string))") }}
        as reductions_digest,
    {{ digest("concat_ws('|', risk_factor, sex, age_group, cast(rated_prevalence as string))") }} as prevalence_digest,
    coalesce(own_rates.has_own_rates, false) as has_own_rates
from {{ ref('int_core__target_segments') }}
inner join exposures using (scenario_id, area, risk_factor, sex, age_group)
left join own_rates using (scenario_id, area)
group by scenario_id, area, own_rates.has_own_rates
