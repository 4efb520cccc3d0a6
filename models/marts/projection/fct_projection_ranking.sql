-- The areas by years of life gained per inhabitant over all the reported years, and what can set them apart.
-- Where they have the same reductions and the same rates, only their people's ages and sexes do.
with scenarios as (
    {{ checked_scenarios('projection') }}
),

ages as (
    select
        scenario_id,
        area,
        sum(persons * start_age) / sum(persons) as mean_age,
        sum(case when start_age >= 65 then persons else 0 end) / sum(persons) as share_from_65
    from {{ ref('stg_life_table__cohorts') }}
    group by scenario_id, area
),

likeness as (
    select
        scenario_id,
        min(reductions_digest) = max(reductions_digest) as has_same_falls,
        min(prevalence_digest) = max(prevalence_digest) and not bool_or(has_own_rates) as has_same_rates
    from {{ ref('int_projection__areas') }}
    group by scenario_id
)

select
    scenario_id,
    area,
    areas.county_code,
    {{ rank_with_ties('-results.life_years_gained_per_100k', 'scenario_id') }} as area_rank,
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
