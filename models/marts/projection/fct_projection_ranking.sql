-- The areas by years of life gained per inhabitant over all the reported years, and what can set them apart.
-- Where they have the same falls and the same rates, only their people's ages and sexes do.
with scenarios as (
    {{ checked_scenarios('projection') }}
),

ages as (
    select
        scenario_id,
        area,
        sum(persons * start_age) / sum(persons) as mean_age,
        sum(case when start_age >= 65 then persons else 0 end) / sum(persons) as share_from_65
    from {{ ref('stg_projection__cohorts') }}
    group by scenario_id, area
),

paths as (
    select
        scenario_id,
        area,
        {{ digest("concat_ws('|', risk_factor, sex, age_group, cast(to_year as string), cast(to_fall as string))") }}
            as falls,
        {{ digest("concat_ws('|', risk_factor, sex, age_group, cast(rated_prevalence as string))") }} as rates
    from {{ ref('int_core__target_segments') }}
    inner join (
        select
            scenario_id,
            area,
            risk_factor,
            sex,
            age_group,
            coalesce(overall_prevalence, current_prevalence) as rated_prevalence
        from {{ ref('int_core__exposures') }}
    ) as exposures using (scenario_id, area, risk_factor, sex, age_group)
    inner join ages using (scenario_id, area)
    group by scenario_id, area
),

likeness as (
    select
        scenario_id,
        min(falls) = max(falls) as has_same_falls,
        min(rates) = max(rates) and count(own_rates.scenario_id) = 0 as has_same_rates
    from paths
    left join (
        select distinct scenario_id from {{ ref('int_projection__incidence') }}
        where is_own_rate
    ) as own_rates using (scenario_id)
    group by scenario_id
)

select
    scenario_id,
    area,
    areas.county_code,
    cast(rank() over (partition by scenario_id order by results.life_years_gained_per_100k desc) as integer)
        as area_rank,
    areas.persons,
    ages.mean_age,
    ages.share_from_65,
    results.first_year,
    results.horizon_year,
    results.life_years_gained_per_100k,
    results.medical_cost_saved_per_100k,
    results.medical_net_saved_per_100k,
    likeness.has_same_falls,
    likeness.has_same_rates,
    results.currency,
    results.price_year
from {{ ref('fct_projection_area_summary') }} as results
inner join scenarios using (scenario_id)
inner join {{ ref('dim_area') }} as areas using (scenario_id, area)
inner join ages using (scenario_id, area)
inner join likeness using (scenario_id)
where results.risk_factor = 'joint' and results.horizon_year = scenarios.last_year
