-- The rows of each scenario's parameter sets that no step of the impact model used.
with diseases as (
    select * from {{ ref('int_impact__diseases') }}
),

curves as (
    select
        diseases.scenario_id,
        curves.seed_line
    from diseases
    inner join {{ ref('stg_core__lag_curves') }} as curves using (parameter_set, curve_key)
),

-- Incidence is worked out once for all scenarios with the same set, and a scenario may have only some of its areas.
rates as (
    select distinct
        incidence_key,
        case when is_own_rate then area end as area,
        incidence_line
    from {{ ref('int_impact__incidence') }}
),

areas as (
    select distinct
        scenario_id,
        area
    from {{ ref('stg_core__groups') }}
),

incidence as (
    select
        diseases.scenario_id,
        rates.incidence_line
    from diseases
    inner join rates on diseases.incidence_key = rates.incidence_key
    left join areas on diseases.scenario_id = areas.scenario_id and rates.area = areas.area
    where rates.area is null or areas.area is not null
),

costs as (
    select costs.* from {{ ref('stg_impact__costs') }} as costs
    inner join diseases using (scenario_id, disease, sex, age_group)
),

used as (
    {{ used_lines([
        ('relative_risks', 'risk_line', ref('int_core__risks')),
        ('former_exposure', 'former_line', ref('int_core__risks')),
        ('lag_curves', 'seed_line', 'curves'),
        ('incidence', 'incidence_line', 'incidence'),
        ('disease_costs', 'seed_line', 'costs'),
        ('health_weights', 'weight_line', 'diseases'),
    ]) }}
)

select
    scenario_id,
    unused.parameter_set,
    unused.is_own,
    unused.seed,
    unused.seed_line,
    disease,
    case when known.deaths_only then 'no_cases' else unused.reason end as reason
from ({{ unused_rows('used') }}) as unused
left join {{ ref('diseases') }} as known using (disease)
where scenario_id in (select scenario_id from ({{ selected_scenarios('impact') }}) as scenarios)
