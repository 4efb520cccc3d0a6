-- What one participant gains in each year. Participants are spread over area, sex and age as the exposed people are.
-- The main analysis is also given for each area. The life table follows one who succeeds, and only a share do.
{{ config(meta={'joins_as_written': true}) }}

with exposed as (
    select
        participant_id,
        run_id,
        participants.analysis,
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

weights as (
    {% for area, condition in [('cast(null as string)', 'true'), ('area', "analysis = 'main'")] %}
        select
            participant_id,
            run_id,
            {{ area }} as area,
            comparison_id,
            start_age,
            sum(share_changed * persons_exposed)
            / sum(sum(persons_exposed)) over (partition by participant_id{{ ', area' if loop.last }}) as weight
        from exposed
        where {{ condition }}
        group by participant_id, run_id, comparison_id, start_age{{ ', area' if loop.last }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

gains as (
    select participant_id, run_id, area, year, {{ sums(gained_measures() + ['scenario_years'], 'weight') }}
    from {{ ref('int_life_table__gains') }}
    inner join weights using (comparison_id, start_age)
    group by participant_id, run_id, area, year
)

select
    participant_id,
    participants.scenario_id,
    participants.programme,
    participants.analysis,
    gains.area,
    year,
    {% for name in gained_measures() if name != 'qalys_gained' %}
        gains.{{ name }},
    {% endfor %}
    gains.qalys_gained + gains.scenario_years * changes.direct_utility as qalys_gained
from gains
inner join {{ ref('int_life_table__changes') }} as changes using (run_id, year)
inner join {{ ref('int_life_table__participants') }} as participants using (participant_id)
