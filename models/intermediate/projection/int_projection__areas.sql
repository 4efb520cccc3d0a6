-- Areas in which a person of a given sex and age has the same future. One of them is worked out for them all, as the
-- counties are when they have national rates and one target in points.
{% set path = joined_text(message(
    '{paths.risk_factor}|{paths.sex}|{paths.age_group}|{paths.to_year}|{paths.to_fall}|'
    '{coalesce(paths.overall_prevalence, paths.current_prevalence)}'
)) %}
{% set own = joined_text(message(
    '{paths.current_prevalence}|{paths.to_share}|{paths.overall_prevalence}|{own.parameter}|{own.multiplier}'
)) %}

with scenarios as (
    {{ run_scenarios('projection') }}
),

intervals as (
    select * from {{ ref('int_projection__intervals') }}
),

paths as (
    select
        *,
        1 + coalesce(scenarios.one_way_range, 0) as most,
        {{ asks_variations('scenarios') }} as is_varied,
        {{ projection_value_id('prevalence', ['risk_factor', 'sex', 'age_group', 'area']) }} as prevalence_id,
        {{ projection_value_id('target', ['risk_factor']) }} as target_id
    from {{ ref('int_core__target_segments') }}
    inner join (
        select
            scenario_id,
            area,
            risk_factor,
            sex,
            age_group,
            overall_prevalence
        from {{ ref('int_core__exposures') }}
    ) as exposures using (scenario_id, area, risk_factor, sex, age_group)
    inner join (
        select
            scenario_id,
            draws,
            one_way,
            one_way_range
        from scenarios
    ) as scenarios using (scenario_id)
),

-- Beside a row for all areas, an area's own prevalence only sets its fall. That matters once values are varied, unless
-- the fall is in points and no variation can take it to a bound.
traits as (
    select
        paths.scenario_id,
        paths.area,
        {{ path }} as path,
        case
            when not paths.is_varied then null
            when paths.overall_prevalence is null or paths.to_share != 0
                or coalesce(own.distribution, target.distribution) is not null
                or paths.to_fall * paths.most > paths.current_prevalence * (2 - paths.most)
                or (paths.current_prevalence + abs(paths.to_fall)) * paths.most > 1
                then {{ own }}
        end as own_trait
    from paths
    left join intervals as own on paths.scenario_id = own.scenario_id and paths.prevalence_id = own.value_id
    left join intervals as target on paths.scenario_id = target.scenario_id and paths.target_id = target.value_id

    {% for relation, condition in [
        (ref('int_projection__incidence'), 'is_own_rate'), (ref('projection_uncertainty'), 'area is not null'),
    ] %}
        union all

        select distinct
            scenario_id,
            area,
            '' as path,
            area as own_trait
        from {{ relation }}
        where {{ condition }}
    {% endfor %}
),

kinds as (
    select
        scenario_id,
        area,
        {{ digest("concat_ws('/', path, own_trait)") }} as kind
    from traits
    inner join (
        select distinct
            scenario_id,
            area
        from {{ ref('stg_projection__cohorts') }}
    ) as inhabited using (scenario_id, area)
    group by scenario_id, area
)

select
    scenario_id,
    area,
    cast(dense_rank() over (order by scenario_id, kind) as integer) as area_key,
    area = min(area) over (partition by scenario_id, kind) as is_worked_out
from kinds
