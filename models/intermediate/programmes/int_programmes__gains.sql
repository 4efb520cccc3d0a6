-- What one person of each cohort gains in each year by changing, with any direct gain in quality of life.
{{ config(materialized='view') }}

with participants as (
    select distinct
        comparisons.comparison_id,
        run_id,
        scenario_id,
        followed.analysis
    from {{ ref('int_life_table__comparisons') }} as comparisons
    inner join {{ ref('int_life_table__runs') }} using (run_id, scenario_id)
    inner join {{ ref('int_life_table__participants') }} as followed using (participant_id, scenario_id)
)

select
    participants.scenario_id,
    participants.analysis,
    comparison_id,
    gains.start_age,
    year,
    {% for name in gained_measures() if name != 'qalys_gained' %}
        gains.{{ name }},
    {% endfor %}
    gains.qalys_gained + gains.scenario_years * changes.direct_utility as qalys_gained
from {{ ref('int_life_table__gains') }} as gains
inner join participants using (comparison_id)
inner join {{ ref('int_life_table__changes') }} as changes using (run_id, year)
