-- Every participant to follow: one for each programme of a plan, and one more for each way in which an analysis
-- changes it. One with no persistence curve keeps the whole effect. The intervals are built on a sample of the ages.
{% set followed = ['risk_factor', 'first_age', 'last_age', 'effect_type', 'starting_level'] %}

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
        disease,
        diseases.disease_key
    from {{ ref('int_core__risks') }} as risks
    inner join {{ ref('stg_life_table__diseases') }} as diseases using (scenario_id, disease)
    inner join {{ ref('relative_risks') }} as stated on risks.risk_line = stated.seed_line
    where stated.lower_limit < stated.upper_limit and diseases.part_of is null
),

sides as (
    select -1 as side
    union all
    select 1 as side
),

analyses as (
    {% for analysis, condition, joined, side, disease in [
        ('main', 'assumption is null', '', 0, false),
        ('lasting', 'assumption is null', '', 0, false),
        ('scenario_analysis', 'assumption is not null', '', 0, false),
        ('sample', 'draws > 0', '', 0, false),
        ('effect', 'draws > 0 and lower_limit < upper_limit', 'cross join sides', 'side', false),
        ('risk', 'draws > 0', 'inner join uncertain_risks using (scenario_id, risk_factor) cross join sides', 'side', true),
    ] %}
        select
            scenario_id,
            programme,
            '{{ analysis }}' as analysis,
            {{ side }} as side,
            {{ 'disease' if disease else 'cast(null as string)' }} as varied_disease,
            {{ 'disease_key' if disease else 'cast(null as integer)' }} as varied_disease_key
        from planned {{ joined }}
        where {{ condition }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

participants as (
    select
        planned.main_id as scenario_id,
        scenario_id as staged_id,
        programme,
        analyses.analysis,
        planned.assumption,
        analyses.side,
        analyses.varied_disease,
        analyses.varied_disease_key,
        {{ followed | join(', ') }},
        case
            when analyses.analysis != 'effect' then planned.effect
            when analyses.side < 0 then planned.lower_limit
            else planned.upper_limit
        end as effect,
        case when analyses.analysis != 'lasting' then planned.persistence end as persistence,
        planned.utility_gain,
        true as may_leave_unaided,
        analyses.analysis in ('sample', 'effect', 'risk') and planned.draw_age_step > 1 as is_sampled
    from analyses
    inner join planned using (scenario_id, programme)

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
    participants.*
from participants
