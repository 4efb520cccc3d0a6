-- The weak points of the sources that each result rests on, the weightiest first.
select * from {{ ref('int_life_table__caveats') }}
where scenario_id in (select scenario_id from ({{ checked_scenarios('projection') }}) as scenarios)
