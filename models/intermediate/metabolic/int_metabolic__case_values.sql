-- Costs by payer, QALYs and life-years for each case, arm and unit.
-- A scenario with one arm and one case is left out: int_metabolic__outcomes says all there is.
{{ config(meta={'joins_as_written': true}) }}

with cases as (
    select * from {{ ref('int_metabolic__cases') }}
),

runs as (
    select * from {{ ref('int_metabolic__runs') }}
    where scenario_id in (
            select scenario_id from cases
            where not is_base
            union all
            select scenario_id from {{ ref('stg_metabolic__profiles') }}
            where is_programme
        )
),

units as (
    select
        cohort_key,
        arm,
        unit,
        min(run_key) as unit_key
    from runs
    group by cohort_key, arm, unit
),

members as (
    select
        runs.run_key,
        runs.unit_share,
        units.unit_key
    from runs
    inner join units using (cohort_key, arm, unit)
),

amounts as (
    select
        members.unit_key,
        amounts.reward_key,
        sum(members.unit_share * amounts.amount) as amount
    from {{ ref('int_metabolic__amounts') }} as amounts
    inner join members on amounts.run_key = members.run_key
    group by members.unit_key, amounts.reward_key
),

-- Each case values the amounts of the cohort that it has in each arm.
case_units as (
    select
        cases.scenario_id,
        cases.analysis,
        cases.variation,
        cases.case_key,
        units.arm,
        units.unit,
        units.unit_key
    from cases
    cross join ({{ constant_table(['arm'], ['baseline', 'intervention']) }}) as arms
    inner join units
        on arms.arm = units.arm
            and units.cohort_key = case when arms.arm = 'baseline' then cases.baseline_key else cases.cohort_key end
),

rewards as (
    select
        rewards.*,
        items.payer
    from {{ ref('int_metabolic__rewards') }} as rewards
    left join {{ ref('metabolic_cost_items') }} as items using (cost_item)
),

cost_factors as (
    select
        case_key,
        value as cost_factor
    from {{ ref('int_metabolic__case_parameters') }}
    where name = 'cost_factor'
),

drawn as (
    select
        cases.case_key,
        variations.parameter,
        variations.drawn_value
    from {{ ref('int_metabolic__variations') }} as variations
    inner join cases using (scenario_id, variation)
),

valued as (
    select
        case_units.case_key,
        case_units.unit_key,
        rewards.measure,
        rewards.payer,
        sum(amounts.amount * {{ reward_worth('rewards', 'cost_factors.cost_factor', 'drawn.drawn_value') }}) as worth
    from amounts
    inner join case_units on amounts.unit_key = case_units.unit_key
    inner join rewards on amounts.reward_key = rewards.reward_key
    inner join cost_factors on case_units.case_key = cost_factors.case_key
    left join drawn on case_units.case_key = drawn.case_key and rewards.parameter = drawn.parameter
    group by case_units.case_key, case_units.unit_key, rewards.measure, rewards.payer
),

totals as (
    select
        case_key,
        {% for name in metabolic_payers() %}
            sum(case when payer = '{{ name }}' then worth else 0 end) as {{ name }}_cost,
        {% endfor %}
        {% for name in reward_measures() %}
            sum(case when measure = '{{ name }}' then worth else 0 end) as {{ name }},
        {% endfor %}
        unit_key
    from valued
    group by case_key, unit_key
)

select *
from case_units
inner join totals using (case_key, unit_key)
