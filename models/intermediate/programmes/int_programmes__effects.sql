-- What one participant gains in each year of the main analysis, in each area and in all of them together.
{{ config(meta={'joins_as_written': true}) }}

with weights as (
    select
        cohorts.*,
        participants.programme
    from {{ ref('int_programmes__weights') }} as cohorts
    inner join {{ ref('int_life_table__participants') }} as participants using (participant_id)
    where participants.analysis = 'main'
)

select gains.scenario_id, weights.programme, weights.area, gains.year, {{ sums(gained_measures(), 'weights.weight') }}
from {{ ref('int_programmes__gains') }} as gains
inner join weights using (comparison_id, start_age)
where gains.analysis = 'main'
group by gains.scenario_id, weights.programme, weights.area, gains.year
