-- One participant's results in each draw. The life table is run at both 95% limits of each effect and relative risk,
-- and a draw moves the result along the straight line from the stated value through the limit on its side.
{% set row = 'scenario_id, programme, perspective' %}

with moves as (
    select
        {{ row }},
        lots.draw,
        {% for analysis in ['effect', 'risk'] %}
            {% set size = "case when shifts.analysis = '" ~ analysis ~ "' then abs(lots.drawn_value) end" %}
            sum({{ size }} * shifts.qalys_shift) as {{ analysis }}_qalys,
            sum({{ size }} * shifts.saving_shift) as {{ analysis }}_saved,
        {% endfor %}
        sum(abs(lots.drawn_value) * shifts.effect_change) as effect_change
    from {{ ref('int_programmes__shifts') }} as shifts
    inner join {{ ref('int_programmes__drawn_values') }} as lots using (scenario_id, parameter)
    where shifts.area is null and shifts.side * lots.drawn_value > 0
    group by {{ row }}, lots.draw
)

select
    {{ row }},
    draw,
    stated.cost_per_participant,
    {{ assembled_draw('stated.discounted_qalys', 'effect_qalys', 'effect_change', 'risk_qalys') }} as discounted_qalys,
    {{ assembled_draw('stated.discounted_cost_saved', 'effect_saved', 'effect_change', 'risk_saved') }}
        as discounted_cost_saved
from {{ ref('int_programmes__appraisals') }} as stated
inner join ({{ draw_numbers(ref('stg_core__scenarios')) }}) as numbers using (scenario_id)
left join moves using ({{ row }}, draw)
where stated.analysis = 'main' and stated.area is null
