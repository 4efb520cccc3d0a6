-- Each disease that a risk factor affects, in each group where it occurs. A missing risk stays empty, and is a fault.
-- A cause of death with no cases counts only in a model that follows people.
{{ config(tags=['exposures']) }}

with scenarios as (
    {{ targeted_scenarios('is_run') }}
),

relative_risks as (
    {{ inherited_rows('relative_risks') }}
),

former as (
    {{ inherited_rows('former_exposure') }}
),

curves as (
    select distinct
        parameter_set,
        risk_factor,
        disease,
        curve_key
    from {{ ref('stg_core__lag_curves') }}
),

exposed_groups as (
    select distinct
        scenario_id,
        risk_factor,
        sex,
        age_group,
        is_targeted
    from {{ ref('int_core__exposures') }}
),

cells as (
    select
        exposed_groups.*,
        scenarios.parameter_set,
        scenarios.risk_lag,
        links.disease
    from exposed_groups
    inner join scenarios on exposed_groups.scenario_id = scenarios.scenario_id
    inner join (
        select distinct
            parameter_set,
            risk_factor,
            disease
        from relative_risks
    ) as links
        on scenarios.parameter_set = links.parameter_set and exposed_groups.risk_factor = links.risk_factor
    inner join {{ ref('diseases') }} as diseases
        on links.disease = diseases.disease and {{ applies_to('diseases', 'exposed_groups', ['sex']) }}
    where scenarios.follows_people or not diseases.deaths_only
)

select
    scenario_id,
    risk_factor,
    disease,
    sex,
    age_group,
    parameter_set,
    cells.is_targeted,
    cells.risk_lag,
    case when cells.risk_lag = 'curves' then coalesce(curves.curve_key, 0) else 0 end as curve_key,
    relative_risks.relative_risk,
    relative_risks.wholly_attributable,
    relative_risks.seed_line as risk_line,
    relative_risks.former_relative_risk,
    former.prevalence as former_prevalence,
    {{ former_excess_risk('former.prevalence', 'relative_risks.former_relative_risk') }} as former_excess_risk,
    case when relative_risks.former_relative_risk is not null then former.seed_line end as former_line
from cells
left join relative_risks using (parameter_set, risk_factor, disease, sex, age_group)
left join former using (parameter_set, risk_factor, sex, age_group)
left join curves using (parameter_set, risk_factor, disease)
