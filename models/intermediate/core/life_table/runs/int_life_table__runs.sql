-- Every run of the life table that is wanted, with its kind and the run that it is compared with.
with scenarios as (
    {{ followed_scenarios() }}
),

with_targets as (
    select * from scenarios
    where not has_plans
),

target_sets as (
    select * from {{ ref('int_life_table__target_sets') }}
),

-- The parameters that a scenario is run on: as stated, and as each analysis changes them.
parameters as (
    select
        scenario_id,
        'scenario' as kind,
        scenario_id as staged_id,
        cast(null as string) as assumption,
        0 as variation
    from scenarios

    union all

    select
        main_id as scenario_id,
        'scenario_analysis' as kind,
        scenario_id as staged_id,
        assumption,
        0 as variation
    from {{ ref('stg_life_table__assumptions') }}
    where undone_disease is null

    union all

    select
        scenario_id,
        'draw' as kind,
        scenario_id as staged_id,
        null as assumption,
        draw as variation
    from ({{ draw_numbers('with_targets') }}) as draws

    union all

    select
        scenario_id,
        'one_way' as kind,
        scenario_id as staged_id,
        null as assumption,
        variation
    from {{ ref('int_life_table__variations') }}
    where side is not null
),

inputs as (
    select
        *,
        cast(row_number() over (order by staged_id, variation) as integer) as inputs_id
    from parameters
),

-- Each is run with the targets, and with none. The stated parameters also have the trial runs.
wanted as (
    select
        inputs.inputs_id,
        case when inputs.kind = 'scenario' and risk_factor != 'joint' then 'risk_factor' else inputs.kind end as kind,
        target_sets.risk_factor,
        1e0 as target_scale
    from inputs
    inner join target_sets using (scenario_id)
    where target_sets.is_varied or inputs.kind not in ('draw', 'one_way')

    union all

    select
        inputs.inputs_id,
        'trial' as kind,
        target_sets.risk_factor,
        target_sets.trial_scale as target_scale
    from inputs
    inner join target_sets using (scenario_id)
    where inputs.kind = 'scenario' and target_sets.trial_scale is not null

    union all

    -- Draws on a sample of the ages are scaled by how the stated parameters do on that sample.
    select
        inputs.inputs_id,
        'sample' as kind,
        target_sets.risk_factor,
        1e0 as target_scale
    from inputs
    inner join target_sets using (scenario_id)
    inner join scenarios using (scenario_id)
    where inputs.kind = 'scenario' and target_sets.is_varied and scenarios.draws > 0 and scenarios.draw_age_step > 1

    union all

    select
        inputs_id,
        'baseline' as kind,
        null as risk_factor,
        0e0 as target_scale
    from inputs
),

-- The scenario itself is followed for life, for its life expectancy, and so is its baseline.
everybody as (
    select
        inputs_id,
        wanted.kind,
        wanted.risk_factor,
        wanted.target_scale,
        cast(null as integer) as participant_id,
        inputs.kind = 'scenario' and wanted.kind in ('scenario', 'baseline') and not scenarios.has_plans as is_detailed,
        scenarios.draw_age_step > 1 and (inputs.kind = 'draw' or wanted.kind = 'sample') as is_sampled
    from wanted
    inner join inputs using (inputs_id)
    inner join scenarios using (scenario_id)
),

-- A participant is followed in two arms.
participants as (
    select
        inputs.inputs_id,
        arms.kind,
        cast(null as string) as risk_factor,
        0e0 as target_scale,
        followed.participant_id,
        false as is_detailed,
        followed.is_sampled
    from {{ ref('int_life_table__participants') }} as followed
    inner join inputs on followed.staged_id = inputs.staged_id
    cross join ({{ constant_table(['kind'], ['with_programme', 'without_programme']) }}) as arms
),

runs as (
    select
        cast(row_number() over (order by inputs_id, listed.kind, listed.risk_factor, listed.participant_id) as integer)
            as run_id,
        scenario_id,
        listed.*,
        inputs.assumption,
        inputs.variation,
        inputs.staged_id,
        scenarios.last_year as horizon_year
    from (
        select * from everybody
        union all
        select * from participants
    ) as listed
    inner join inputs using (inputs_id)
    inner join scenarios using (scenario_id)
)

select
    runs.*,
    case when runs.is_detailed then {{ oldest_age() }} else runs.horizon_year end as last_year,
    comparators.run_id as comparator_id
from runs
left join runs as comparators
    on runs.inputs_id = comparators.inputs_id and runs.participant_id is not distinct from comparators.participant_id
        and comparators.kind in ('baseline', 'without_programme') and runs.kind != comparators.kind
