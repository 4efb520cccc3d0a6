-- How far the targets move prevalence, among the people of today's age groups.
select * from {{ ref('int_core__target_falls') }}
where scenario_id in (select scenario_id from ({{ checked_scenarios('projection') }}) as scenarios)
