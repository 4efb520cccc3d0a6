-- Each simulated individual's totals.
-- As in the report, a cost with an interval is drawn from it, once for each individual.
{{ config(tags=['microsimulation']) }}

with spans as (
    select * from {{ ref('int_metabolic__individuals') }}
),

runs as (
    select * from {{ ref('int_metabolic__runs') }}
),

amounts as (
    {{ stack_rows(
        'spans',
        ['run_key', 'individual', 'stream', 'sex', 'span_age', 'for_costs', 'for_health'],
        [
            {'basis': "state || '_annual'"},
            {'basis': 'event'},
            {'basis': "case when state is not null then 'alive' end"},
            {'basis': "case when state is not null and is_obese then 'obese' end"},
        ],
    ) }}
),

valued as (
    select
        amounts.run_key,
        amounts.individual,
        rewards.measure,
        rewards.worth * case when rewards.measure = 'qalys' then amounts.for_health else amounts.for_costs end * case
            when rewards.relative_width is null then 1
            else
                1 + rewards.relative_width
                * ({{ uniform(random_digits(['amounts.stream', 'rewards.value_id'])) }} - 5e-1)
        end as amount
    from amounts
    inner join runs on amounts.run_key = runs.run_key
    inner join {{ ref('int_metabolic__rewards') }} as rewards
        on runs.analysis_key = rewards.analysis_key
            and amounts.basis = rewards.basis
            and amounts.span_age between rewards.first_age and rewards.last_age
            and {{ applies_to('rewards', 'amounts', ['sex']) }}
),

worth as (
    select
        run_key,
        individual,
        sum(case when measure = 'total_cost' then amount end) as total_cost,
        sum(case when measure = 'qalys' then amount end) as qalys
    from valued
    group by run_key, individual
),

lives as (
    select
        run_key,
        individual,
        sum(life_years_lost) as life_years_lost
    from spans
    group by run_key, individual
)

select
    runs.scenario_id,
    runs.arm,
    runs.unit,
    individual,
    coalesce(worth.total_cost, 0) as total_cost,
    coalesce(worth.qalys, 0) as qalys,
    cast(lives.life_years_lost as double) as life_years_lost
from lives
left join worth using (run_key, individual)
inner join runs using (run_key)
