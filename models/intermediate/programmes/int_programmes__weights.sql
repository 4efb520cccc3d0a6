-- Each cohort's share of a participant, in each area and in all of them together. Participants are spread over area,
-- sex and age as the exposed people are. The life table follows one who succeeds, and only a share do.
{{ config(meta={'joins_as_written': true}) }}

with exposed as (
    select
        participant_id,
        comparisons.comparison_id,
        exposed.area,
        case when participants.is_sampled then exposed.sampled_age else exposed.start_age end as start_age,
        exposed.persons_exposed,
        case when participants.effect_type = 'share' then participants.effect else 1 end as share_changed
    from {{ ref('int_life_table__comparisons') }} as comparisons
    inner join {{ ref('int_life_table__runs') }} using (run_id, scenario_id)
    inner join {{ ref('int_life_table__participants') }} as participants using (participant_id, scenario_id)
    inner join {{ ref('int_programmes__exposed') }} as exposed
        on participants.scenario_id = exposed.scenario_id and participants.risk_factor = exposed.risk_factor
            and comparisons.area = exposed.area and comparisons.sex = exposed.sex
    where exposed.start_age between participants.first_age and participants.last_age
        and participants.analysis != 'study'
),

cohorts as (
    select
        participant_id,
        area,
        comparison_id,
        start_age,
        sum(share_changed * persons_exposed) as persons_changed,
        sum(persons_exposed) as persons_exposed
    from exposed
    group by participant_id, comparison_id, start_age, rollup(area)
)

select
    participant_id,
    area,
    comparison_id,
    start_age,
    persons_changed / sum(persons_exposed) over (partition by participant_id, area) as weight
from cohorts
