-- What each analysis attaches to a year in a state or to an event: a cost, QALYs or life-years.
-- A draw changes only the values, so it has no rows of its own.
with parameters as (
    select
        parameters.*,
        cases.analysis_key,
        intervals.parameter,
        intervals.scale,
        lead(parameters.age) over (
            partition by cases.analysis_key, parameters.parameter_table, name, part, cost_item, sex
            order by parameters.age
        ) as next_age
    from {{ ref('stg_metabolic__parameters') }} as parameters
    inner join {{ ref('int_metabolic__cases') }} as cases using (scenario_id, analysis)
    left join {{ ref('int_metabolic__intervals') }} as intervals using (scenario_id, value_id)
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
        name as state
    from parameters
    where part = 'fixed_utility'
),

-- A state with a fixed utility takes no loss, and gives back the population's utility that all the living get.
attached as (
    select
        analysis_key,
        parameters.value_id,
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
    from parameters
    where
        value_id != 'settings cost_factor'
        and not exists (
            select 1 from fixed
            where fixed.analysis_key = parameters.analysis_key and fixed.state = parameters.name
                and parameters.part in ('annual_loss', 'onset_loss')
        )

    union all

    select
        analysis_key,
        parameters.value_id,
        'qalys' as measure,
        fixed.state,
        concat(fixed.state, '_annual') as basis,
        -1 as sign
    from parameters
    inner join fixed using (analysis_key)
    where parameters.parameter_table = 'population_utilities'

    {% for measure, basis in [('life_years', 'alive'), ('life_years_lost', 'disease_death')] %}
        union all

        select
            analysis_key,
            null as value_id,
            '{{ measure }}' as measure,
            'alive' as state,
            '{{ basis }}' as basis,
            1 as sign
        from cost_factors
    {% endfor %}
),

-- A row holds until the next one's age. A life-year has no parameter, and is worth 1.
rewards as (
    select
        attached.*,
        parameters.parameter_table,
        case when parameters.parameter_table = 'net_consumption' then 'net_consumption' else parameters.cost_item end
            as cost_item,
        parameters.sex,
        coalesce(parameters.age, 0) as first_age,
        coalesce(parameters.next_age - 1, 999) as last_age,
        case when attached.value_id is null then 1 else parameters.value end as value,
        parameters.price_factor,
        parameters.lowest,
        parameters.highest,
        parameters.parameter,
        parameters.scale,
        (parameters.upper_limit - parameters.lower_limit) / nullif(parameters.value, 0) as relative_width
    from attached
    left join parameters on attached.analysis_key = parameters.analysis_key and attached.value_id = parameters.value_id
)

select
    cast(row_number() over (order by rewards.analysis_key, rewards.value_id, rewards.basis) as integer) as reward_key,
    rewards.*,
    {{ reward_worth('rewards', 'cost_factors.cost_factor') }} as worth
from rewards
inner join cost_factors on rewards.analysis_key = cost_factors.analysis_key
