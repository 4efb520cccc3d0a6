-- How far one participant's results move when an effect or a relative risk is at one of its 95% limits.
-- A risk has the name of its random numbers in the projection model, and the same for every programme.
{% set row = 'scenario_id, programme, perspective, place' %}

with appraisals as (
    select
        appraisals.*,
        coalesce(appraisals.area, '') as place,
        participants.risk_factor,
        participants.varied_disease,
        participants.side,
        participants.effect
    from {{ ref('int_programmes__appraisals') }} as appraisals
    inner join {{ ref('int_life_table__participants') }} as participants using (participant_id)
),

{% for name, analyses in [('stated', ['main']), ('sampled', ['sample']), ('at_limits', ['effect', 'risk'])] %}
    {{ name }} as (
        select * from appraisals
        where analysis in ({{ text_literals(analyses) }})
    ),
{% endfor %}

shifts as (
    select
        scenario_id,
        programme,
        perspective,
        at_limits.area,
        at_limits.analysis,
        at_limits.side,
        case at_limits.analysis
            when 'effect' then concat('effect ', programme)
            else {{ risk_stream('at_limits.risk_factor', 'at_limits.varied_disease') }}
        end as parameter,
        {% for name in ['discounted_qalys', 'discounted_disease_cost_saved', 'discounted_added_years_cost'] %}
            {{ scaled_to_exact('at_limits.' ~ name, 'sampled.' ~ name, 'stated.' ~ name) }} - stated.{{ name }}
                as {{ name }},
        {% endfor %}
        at_limits.effect / nullif(stated.effect, 0) - 1 as effect_change
    from at_limits
    inner join sampled using ({{ row }})
    inner join stated using ({{ row }})
)

select
    scenario_id,
    area,
    programme,
    perspective,
    analysis,
    parameter,
    side,
    discounted_qalys as qalys_shift,
    {{ net_cost_saved('discounted_disease_cost_saved', 'coalesce(discounted_added_years_cost, 0)') }} as saving_shift,
    effect_change
from shifts
