-- Today's prevalence in each group, for the risk factors that the scenario acts on or has data on.
-- An area's own row wins over the row for all areas. A missing prevalence stays empty, and is a fault.
-- A model that follows people needs a risk factor with no target only for today's burden, and leaves it out instead.
{{ config(tags=['exposures']) }}

with population_groups as (
    select * from {{ ref('stg_core__groups') }}
),

prevalence as (
    select * from {{ ref('prevalence') }}
),

scenarios as (
    {{ targeted_scenarios('is_run') }}
),

relative_risks as (
    {{ inherited_rows('relative_risks') }}
),

targeted as (
    {{ scenario_risk_factors('scenarios') }}
),

measured as (
    select
        scenarios.scenario_id,
        surveyed.risk_factor
    from scenarios
    inner join (
        select distinct
            population_id,
            risk_factor
        from prevalence
    ) as surveyed
        on scenarios.population_id = surveyed.population_id
    inner join (
        select distinct
            parameter_set,
            risk_factor
        from relative_risks
    ) as modelled
        on scenarios.parameter_set = modelled.parameter_set and surveyed.risk_factor = modelled.risk_factor
    where scenarios.is_selected
),

named_areas as (
    select distinct
        scenario_id,
        area
    from ({{ scenario_targets('scenarios') }}) as targets
),

risk_factors as (
    select
        coalesce(targeted.scenario_id, measured.scenario_id) as scenario_id,
        coalesce(targeted.risk_factor, measured.risk_factor) as risk_factor,
        targeted.scenario_id is not null as is_targeted
    from targeted
    full join measured on targeted.scenario_id = measured.scenario_id and targeted.risk_factor = measured.risk_factor
),

exposures as (
    select
        population_groups.scenario_id,
        population_groups.area,
        risk_factors.risk_factor,
        population_groups.sex,
        population_groups.age_group,
        population_groups.persons,
        risk_factors.is_targeted,
        coalesce(named_areas.area, '') as target_area,
        coalesce(own.prevalence, shared.prevalence) as current_prevalence,
        coalesce(own.seed_line, shared.seed_line) as prevalence_line,
        case when own.seed_line is not null then shared.prevalence end as overall_prevalence,
        case when own.seed_line is not null then shared.seed_line end as overall_line
    from population_groups
    inner join risk_factors on population_groups.scenario_id = risk_factors.scenario_id
    left join named_areas
        on population_groups.scenario_id = named_areas.scenario_id and population_groups.area = named_areas.area
    {% for alias in ['own', 'shared'] %}
        left join prevalence as {{ alias }}
            on population_groups.population_id = {{ alias }}.population_id
                and risk_factors.risk_factor = {{ alias }}.risk_factor
                and population_groups.sex = {{ alias }}.sex
                and population_groups.age_group = {{ alias }}.age_group
                and {{ 'population_groups.area = own.area' if alias == 'own' else 'shared.area is null' }}
    {% endfor %}
),

gaps as (
    select distinct
        scenario_id,
        exposures.risk_factor
    from exposures
    inner join scenarios using (scenario_id)
    where scenarios.follows_people and not exposures.is_targeted and exposures.prevalence_line is null
)

select exposures.* from exposures
left join gaps using (scenario_id, risk_factor)
where gaps.risk_factor is null
