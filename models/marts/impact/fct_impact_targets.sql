-- How far the targets move prevalence, and how far they could if all were scaled by one factor.
select * from {{ ref('int_core__target_falls') }}
where scenario_id in (select scenario_id from ({{ checked_scenarios('impact') }}) as scenarios)
