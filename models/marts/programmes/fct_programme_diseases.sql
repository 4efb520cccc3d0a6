-- The diseases that a plan's participants are followed for. One that lies inside another is counted there.
select
    scenario_id,
    disease,
    case when deaths_only then 'deaths_only' when is_chronic then 'chronic' else 'event' end as counted_as
from {{ ref('stg_life_table__diseases') }}
where part_of is null and scenario_id in (select scenario_id from ({{ checked_scenarios('programmes') }}) as scenarios)
