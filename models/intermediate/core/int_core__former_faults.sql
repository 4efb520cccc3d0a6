-- Former exposure that is missing for some groups, or that cannot be.
{{ config(tags=['exposures']) }}

with scenarios as (
    {{ targeted_scenarios('is_run') }}
),

former as (
    {{ inherited_rows('former_exposure') }}
),

-- An area's mean risk may rest on its own prevalence or on that of all areas.
groups as (
    select
        former.seed_line,
        former.prevalence,
        risk_factor,
        sex,
        age_group,
        greatest(exposures.current_prevalence, exposures.overall_prevalence) as current_prevalence,
        case
            when exposures.overall_prevalence > exposures.current_prevalence then exposures.overall_line
            else exposures.prevalence_line
        end as prevalence_line
    from {{ ref('int_core__exposures') }} as exposures
    inner join scenarios using (scenario_id)
    inner join former using (parameter_set, risk_factor, sex, age_group)
),

faults as (
    select {{ fault('former_exposure', 'seed_line', 'prevalence', message(
        'Former and current {risk_factor} are together more than everybody for {sex}, {age_group}: {prevalence} here, '
        'and {max(current_prevalence)} on line {max_by(prevalence_line, current_prevalence)} of prevalence.csv. Both '
        'are fractions of the whole group. Lower one of them.'
    )) }}
    from groups
    where prevalence + current_prevalence > 1 + 1e-9
    group by seed_line, prevalence, risk_factor, sex, age_group

    union all

    select distinct {{ fault('former_exposure', none, 'prevalence', message(
        '{parameter_set} has former {risk_factor} for some groups, but none for {risks.sex}, {risks.age_group}. Add '
        'the row; 0 means nobody.'
    )) }}
    from {{ ref('int_core__risks') }} as risks
    inner join former using (parameter_set, risk_factor)
    where risks.former_relative_risk is not null and risks.former_prevalence is null

    union all

    select {{ fault('relative_risks', 'seed_line', 'former_relative_risk', message(
        'A wholly attributable disease has no cases among the unexposed to be relative to. Leave this empty.'
    )) }}
    from {{ ref('relative_risks') }}
    where wholly_attributable and former_relative_risk is not null
)

{{ said_once('faults') }}
