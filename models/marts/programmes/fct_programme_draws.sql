-- The random numbers behind a plan's intervals.
select * from {{ ref('int_programmes__drawn_values') }}
where scenario_id in (select scenario_id from ({{ checked_scenarios('programmes') }}) as scenarios)
