-- Every participant to follow: one for each programme of a plan, and one more for each way in which an analysis
-- changes it. One with no persistence curve keeps the whole effect. The intervals are built on a sample of the ages.
with scenarios as (
    {{ followed_scenarios('is_run and has_plans') }}
),

planned as (
    select
        staged.*,
        scenarios.main_id,
        scenarios.assumption,
        scenarios.draws,
        scenarios.draw_age_step
    from {{ ref('stg_life_table__programmes') }} as staged
    inner join scenarios on staged.scenario_id = scenarios.scenario_id
    left join {{ ref('stg_life_table__assumptions') }} as assumptions on staged.scenario_id = assumptions.scenario_id
    where assumptions.undone_disease is null
),

uncertain_risks as (
    select distinct
        scenario_id,
        risks.risk_factor,
        risks.disease,
        diseases.disease_key
    from {{ ref('int_core__risks') }} as risks
    inner join {{ ref('stg_life_table__diseases') }} as diseases using (scenario_id, disease)
    inner join {{ ref('relative_risks') }} as stated on risks.risk_line = stated.seed_line
    where stated.lower_limit < stated.upper_limit and diseases.part_of is null
),

-- The side says which limit an effect or a risk is at.
analyses as (
    select kinds.* from (
        values
        ('main', 0), ('lasting', 0), ('scenario_analysis', 0), ('sample', 0),
        ('effect', -1), ('effect', 1), ('risk', -1), ('risk', 1)
    ) as kinds (analysis, side)
),

participants as (
    select
        planned.main_id as scenario_id,
        planned.scenario_id as staged_id,
        planned.programme,
        analyses.analysis,
        planned.assumption,
        analyses.side,
        varied.disease as varied_disease,
        varied.disease_key as varied_disease_key,
        planned.risk_factor,
        planned.first_age,
        planned.last_age,
        planned.effect_type,
        planned.starting_level,
        case
            when analyses.analysis != 'effect' then planned.effect
            when analyses.side < 0 then planned.lower_limit
            else planned.upper_limit
        end as effect,
        case when analyses.analysis != 'lasting' then planned.persistence end as persistence,
        planned.utility_gain,
        true as may_leave_unaided,
        analyses.analysis in ('sample', 'effect', 'risk') and planned.draw_age_step > 1 as is_sampled
    from planned
    cross join analyses
    left join uncertain_risks as varied
        on analyses.analysis = 'risk'
            and planned.scenario_id = varied.scenario_id and planned.risk_factor = varied.risk_factor
    where case analyses.analysis
            when 'scenario_analysis' then planned.assumption is not null
            when 'sample' then planned.draws > 0
            when 'effect' then planned.draws > 0 and planned.lower_limit < planned.upper_limit
            when 'risk' then planned.draws > 0 and varied.disease is not null
            else planned.assumption is null
        end

    union all

    -- A cohort study's person, who changes for good and would not have changed unaided.
    select distinct
        planned.main_id as scenario_id,
        planned.scenario_id as staged_id,
        studies.study as programme,
        'study' as analysis,
        planned.assumption,
        0 as side,
        null as varied_disease,
        null as varied_disease_key,
        studies.risk_factor,
        studies.age as first_age,
        studies.age as last_age,
        studies.effect_type,
        studies.starting_level,
        studies.effect,
        null as persistence,
        null as utility_gain,
        false as may_leave_unaided,
        false as is_sampled
    from {{ ref('published_years_gained') }} as studies
    inner join planned on studies.assumption = planned.assumption and studies.risk_factor = planned.risk_factor
    where planned.main_id = '{{ declaration('published_years_gained').meta['only_for_scenario'] if execute }}'
)

select
    cast(row_number() over (
        order by staged_id, programme, analysis, varied_disease, side, first_age
    ) as integer) as participant_id,
    *
from participants
