-- The people to multiply one person's gains by. The scenario and each of its risk factors have results by area.
-- The other runs have them for all areas together.
select
    comparisons.comparison_id,
    comparisons.run_id,
    case when comparisons.kind in ('scenario', 'risk_factor') then area end as area,
    case when comparisons.is_sampled then cohorts.sampled_age else cohorts.start_age end as start_age,
    sum(cohorts.persons) as persons
from {{ ref('int_life_table__comparisons') }} as comparisons
inner join {{ ref('stg_life_table__cohorts') }} as cohorts using (scenario_id, area, sex)
where scenario_id in (select scenario_id from ({{ selected_scenarios('projection') }}) as scenarios)
group by all
