-- The present values of one participant in year 1, from each perspective. An unknown cost is unknown to them all.
with all_areas as (
    select * from {{ ref('int_programmes__effects') }}
    where area is null
),

years as (
    {{ by_perspective('all_areas', ['scenario_id', 'participant_id', 'year']) }}
),

present_values as (
    select
        participant_id,
        perspective,
        basis,
        {{ sums(['discounted_qalys', 'discounted_disease_cost_saved', 'discounted_added_years_cost']) }},
        sum(discounted_cost_saved) as discounted_cost_saved
    from ({{ discounted_flows('years', ['disease_cost_saved', 'added_years_cost', 'cost_saved']) }}) as discounted
    group by participant_id, perspective, basis
),

costed as (
    select
        scenario_id,
        programme,
        participants.analysis,
        participants.assumption,
        present_values.*,
        staged.cost_per_participant
        * case when {{ bears_cost('present_values.perspective', 'staged.payer') }} then 1 else 0 end
            as cost_per_participant
    from present_values
    inner join {{ ref('int_life_table__participants') }} as participants using (participant_id)
    inner join {{ ref('stg_life_table__programmes') }} as staged using (scenario_id, programme)
)

select
    costed.*,
    {{ participant_net_cost('costed.cost_per_participant', 'costed.discounted_cost_saved', 'settings') }} as net_cost
from costed
inner join {{ ref('int_programmes__settings') }} as settings on costed.scenario_id = settings.scenario_id
