-- The fall in prevalence in each year: straight lines from none in year 0 through each target,
-- flat after the last. A group with no target stays as it is.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

years as (
    {{ scenario_years('scenarios') }}
)

select
    scenario_id,
    area,
    risk_factor,
    sex,
    age_group,
    year,
    persons,
    current_prevalence,
    {{ interpolate('year', 'from_year', 'from_fall', 'to_year', 'to_fall') }} as prevalence_fall,
    {{ interpolate('year', 'from_year', 'from_share', 'to_year', 'to_share') }} as proportional_share
from {{ ref('int_impact__target_segments') }}
inner join years using (scenario_id)
where year >= from_year and (year < to_year or is_last)
