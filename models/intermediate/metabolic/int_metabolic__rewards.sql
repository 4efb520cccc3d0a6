-- What each analysis attaches to a year in a state or to an event: a cost, QALYs or life-years.
-- A draw changes only the values, so it has no rows of its own.
with parameters as (
    select
        cases.analysis_key,
        parameters.scenario_id,
        parameters.value_id,
        parameters.parameter_table,
        parameters.name,
        parameters.part,
        parameters.cost_item,
        parameters.sex,
        parameters.age,
        parameters.value,
        parameters.price_factor,
        parameters.lowest,
        parameters.highest,
        (parameters.upper_limit - parameters.lower_limit) / nullif(parameters.value, 0) as relative_width
    from {{ ref('stg_metabolic__parameters') }} as parameters
    inner join {{ ref('int_metabolic__cases') }} as cases using (scenario_id, analysis)
    where cases.variation = 0 and parameters.reach = 0 and parameters.parameter_table != 'programme'
),

cost_factors as (
    select
        analysis_key,
        value as cost_factor
    from parameters
    where value_id = 'settings cost_factor'
),

fixed as (
    select
        analysis_key,
        name as fixed_state
    from parameters
    where part = 'fixed_utility'
),

-- A row holds until the next one's age.
stepped as (
    select
        analysis_key,
        value_id,
        parameter_table,
        name,
        part,
        coalesce(lead(age) over by_age - 1, 999) as last_age
    from parameters
    where value_id != 'settings cost_factor'
    window by_age as (partition by analysis_key, parameter_table, name, part, cost_item, sex order by age)
),

-- A state with a fixed utility takes no loss, and gives back the population's utility that all the living get.
attached as (
    select
        stepped.analysis_key,
        value_id,
        last_age,
        case when parameter_table in ('costs', 'net_consumption') then 'total_cost' else 'qalys' end as measure,
        case when parameter_table in ('costs', 'utilities') then name else 'alive' end as state,
        case
            when parameter_table = 'costs' then concat(name, '_', part)
            when part = 'onset_loss' then concat(name, '_onset')
            when parameter_table = 'utilities' then concat(name, '_annual')
            when name = 'obesity_utility_loss' then 'obese'
            else 'alive'
        end as basis,
        case when part in ('annual_loss', 'onset_loss') or name = 'obesity_utility_loss' then -1 else 1 end as sign
    from stepped
    left join fixed on stepped.analysis_key = fixed.analysis_key and stepped.name = fixed.fixed_state
    where fixed_state is null or part not in ('annual_loss', 'onset_loss')

    union all

    select
        analysis_key,
        value_id,
        last_age,
        'qalys' as measure,
        fixed_state as state,
        concat(fixed_state, '_annual') as basis,
        -1 as sign
    from stepped
    inner join fixed using (analysis_key)
    where parameter_table = 'population_utilities'

    union all

    select
        analysis_key,
        null as value_id,
        999 as last_age,
        lives.measure,
        'alive' as state,
        lives.basis,
        1 as sign
    from cost_factors
    cross join (
        {{ constant_table(['measure', 'basis'], [['life_years', 'years_lived'], ['life_years_lost', 'years_lost']]) }}
    ) as lives
),

-- A life-year has no parameter, and is worth 1.
rewards as (
    select
        attached.*,
        coalesce(parameters.age, 0) as first_age,
        parameters.sex,
        case when parameters.parameter_table = 'net_consumption' then 'net_consumption' else parameters.cost_item end
            as cost_item,
        parameters.cost_item is not null as is_disease_cost,
        case when attached.value_id is null then 1 else parameters.value end as value,
        parameters.price_factor,
        parameters.lowest,
        parameters.highest,
        parameters.relative_width,
        intervals.parameter,
        intervals.multiplier
    from attached
    left join parameters on attached.analysis_key = parameters.analysis_key and attached.value_id = parameters.value_id
    left join {{ ref('int_metabolic__intervals') }} as intervals
        on parameters.scenario_id = intervals.scenario_id and parameters.value_id = intervals.value_id
)

select
    cast(row_number() over (order by rewards.analysis_key, rewards.value_id, rewards.basis) as integer) as reward_key,
    rewards.*,
    {{ reward_worth('rewards', 'cost_factors.cost_factor') }} as worth
from rewards
inner join cost_factors on rewards.analysis_key = cost_factors.analysis_key
