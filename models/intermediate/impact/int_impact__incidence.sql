-- New cases per person and year in each area. A missing incidence stays empty, and is a fault.
with areas as (
    select distinct
        parameter_set,
        area,
        sex,
        age_group
    from {{ ref('stg_core__groups') }}
    where scenario_id in (select scenario_id from ({{ selected_scenarios('impact') }}) as scenarios)
),

diseases as (
    select distinct
        incidence_key,
        parameter_set,
        disease,
        sex,
        age_group
    from {{ ref('int_impact__diseases') }}
),

cells as (
    select
        diseases.*,
        areas.area
    from diseases
    inner join areas using (parameter_set, sex, age_group)
)

select * from ({{ with_incidence('cells') }}) as rates
