-- Each scenario's areas. Scenarios with the same areas and settings differ only in their targets. So they share
-- their people, diseases and costs, which are worked out for the first of them.
{% set columns = declaration('scenarios').columns if execute else [] %}
{% set settings = columns | reject('in', ['scenario_id', 'description', 'description_sv']) | list %}

with scenarios as (
    {{ checked_scenarios('impact') }}
),

areas as (
    select distinct
        scenario_id,
        area,
        target_area
    from {{ ref('int_core__exposures') }}
    where scenario_id in (select scenario_id from scenarios)
),

kinds as (
    select
        scenario_id,
        concat({{ json_text(settings) }}, places.digest) as kind
    from scenarios
    inner join (
        select
            scenario_id,
            {{ digest('area') }} as digest
        from areas
        group by scenario_id
    ) as places using (scenario_id)
),

numbered as (
    select
        scenario_id,
        cast(dense_rank() over (order by kind) as integer) as shared_id,
        scenario_id = min(scenario_id) over (partition by kind) as is_worked_out
    from kinds
)

select * from areas
inner join numbered using (scenario_id)
