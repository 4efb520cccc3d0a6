-- One participant's results in each draw. The life table is run at both 95% limits of each effect and relative risk,
-- and a draw moves the result along the straight line from the stated value through the limit on its side.
{% set row = 'scenario_id, programme, perspective' %}

with appraisals as (
    select
        appraisals.*,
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

-- A risk has the random numbers that it has in the projection model, and the same for every programme.
shifts as (
    select
        {{ row }},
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
),

-- A drawn value of -1 or 1 is at a limit.
parameters as (
    select distinct
        scenario_id,
        shifts.parameter,
        shifts.parameter as stream_name,
        'normal' as distribution,
        0e0 as point,
        -1e0 as lower_limit,
        1e0 as upper_limit,
        scenarios.draws,
        scenarios.random_seed
    from shifts
    inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
),

moves as (
    select
        {{ row }},
        lots.draw,
        {% for analysis in ['effect', 'risk'] %}
            {% set size = "case when shifts.analysis = '" ~ analysis ~ "' then abs(lots.drawn_value) end" %}
            sum({{ size }} * shifts.discounted_qalys) as {{ analysis }}_qalys,
            sum({{ size }} * {{ net_cost_saved(
                'shifts.discounted_disease_cost_saved', 'coalesce(shifts.discounted_added_years_cost, 0)',
            ) }}) as {{ analysis }}_saved,
        {% endfor %}
        sum(abs(lots.drawn_value) * shifts.effect_change) as effect_change
    from shifts
    inner join ({{ draw_values('parameters') }}) as lots using (scenario_id, parameter)
    where shifts.side * lots.drawn_value > 0
    group by {{ row }}, lots.draw
)

select
    {{ row }},
    draw,
    stated.cost_per_participant,
    {{ assembled_draw('stated.discounted_qalys', 'effect_qalys', 'effect_change', 'risk_qalys') }} as discounted_qalys,
    {{ assembled_draw('stated.discounted_cost_saved', 'effect_saved', 'effect_change', 'risk_saved') }}
        as discounted_cost_saved
from stated
inner join ({{ draw_numbers(ref('stg_core__scenarios')) }}) as numbers using (scenario_id)
left join moves using ({{ row }}, draw)
