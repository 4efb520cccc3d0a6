-- What each case attaches to a year in a state or to an event: a cost item, or with no item QALYs.
with parameters as (
    select * from {{ ref('int_metabolic__case_parameters') }}
),

-- A row holds until the next one's age.
stepped as (
    select
        *,
        coalesce(lead(age) over by_age - 1, 999) as last_age
    from parameters
    where parameter_table in ('costs', 'population_utilities', 'net_consumption')
    window by_age as (partition by case_key, parameter_table, name, part, cost_item, sex order by age)
),

cost_factors as (
    select
        case_key,
        value as cost_factor
    from parameters
    where value_id = 'settings cost_factor'
),

-- A state with a fixed utility takes neither the population's utility nor any loss.
fixed as (
    select
        case_key,
        name as state,
        true as is_fixed
    from parameters
    where part = 'fixed_utility'
),

states as (
    {{ constant_table(['state'], metabolic_moves() | list) }}
)

select
    case_key,
    stepped.value_id,
    concat(stepped.name, '_', stepped.part) as basis,
    stepped.name as state,
    stepped.cost_item,
    stepped.sex,
    stepped.age as first_age,
    stepped.last_age,
    stepped.value * cost_factors.cost_factor as value
from stepped
inner join cost_factors using (case_key)
where stepped.parameter_table = 'costs'

union all

select
    case_key,
    value_id,
    'alive' as basis,
    'alive' as state,
    'net_consumption' as cost_item,
    sex,
    age,
    last_age,
    value
from stepped
where parameter_table = 'net_consumption'

union all

select
    case_key,
    value_id,
    concat(state, '_annual') as basis,
    state,
    null as cost_item,
    sex,
    age,
    last_age,
    value
from stepped
cross join states
left join fixed using (case_key, state)
where parameter_table = 'population_utilities' and is_fixed is null

union all

select
    parameters.case_key,
    value_id,
    concat(name, case when part = 'onset_loss' then '_onset' else '_annual' end) as basis,
    name as state,
    null as cost_item,
    sex,
    0 as first_age,
    999 as last_age,
    case when part = 'fixed_utility' then value else -value end as value
from parameters
left join fixed on parameters.case_key = fixed.case_key and parameters.name = fixed.state
where parameter_table = 'utilities' and (part = 'fixed_utility' or is_fixed is null)

{% for name, basis, sign in [('utility_shift', 'alive', 1), ('obesity_utility_loss', 'obese', -1)] %}
    union all

    select
        case_key,
        value_id,
        '{{ basis }}' as basis,
        'alive' as state,
        null as cost_item,
        sex,
        0 as first_age,
        999 as last_age,
        {{ sign }} * value as value
    from parameters
    where value_id = 'settings {{ name }}' and value != 0
{% endfor %}
