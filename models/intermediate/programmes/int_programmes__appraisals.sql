-- The present values of one participant in year 1, from each perspective, in each area and in all of them together.
-- An unknown cost is unknown to every perspective.
{{ config(meta={'joins_as_written': true}) }}
{% set money = gained_measures() | reject('in', health_measures()) | list %}

with cohorts as (
    select
        comparison_id,
        start_age,
        {% for name in money %}
            sum(discounted_{{ name }}) as {{ name }},
        {% endfor %}
        sum(discounted_qalys) as qalys_gained
    from ({{ discounted_flows(ref('int_programmes__gains'), money) }}) as discounted
    group by comparison_id, start_age
),

present_values as (
    select participant_id, area, {{ sums(money + ['qalys_gained'], 'weight') }}
    from {{ ref('int_programmes__weights') }}
    inner join cohorts using (comparison_id, start_age)
    group by participant_id, area
),

perspectives as (
    {{ by_perspective('present_values', ['participant_id', 'area']) }}
),

costed as (
    select
        scenario_id,
        programme,
        participants.analysis,
        participants.assumption,
        participant_id,
        perspectives.area,
        perspectives.perspective,
        perspectives.basis,
        perspectives.qalys_gained as discounted_qalys,
        perspectives.disease_cost_saved as discounted_disease_cost_saved,
        perspectives.added_years_cost as discounted_added_years_cost,
        perspectives.cost_saved as discounted_cost_saved,
        staged.cost_per_participant
        * case when {{ bears_cost('perspectives.perspective', 'staged.payer') }} then 1 else 0 end
            as cost_per_participant
    from perspectives
    inner join {{ ref('int_life_table__participants') }} as participants using (participant_id)
    inner join {{ ref('stg_life_table__programmes') }} as staged using (scenario_id, programme)
)

select
    costed.*,
    {{ participant_net_cost('costed.cost_per_participant', 'costed.discounted_cost_saved', 'settings') }} as net_cost
from costed
inner join {{ ref('int_programmes__settings') }} as settings on costed.scenario_id = settings.scenario_id
