-- Where each arm stands at the end of each year, for as long as all its profiles are followed.
with trace as (
    {{ rows_to_summarise('fct_metabolic_trace') }}
),

profile_ends as (
    select
        scenario_id,
        max(year) as last_year
    from trace
    group by scenario_id, profile_id
),

ends as (
    select
        scenario_id,
        min(last_year) as last_year
    from profile_ends
    group by scenario_id
)

select
    scenario_id,
    arm,
    year,
    {% for state in metabolic_moves() %}
        sum(in_{{ state }} * share) / sum(share) as in_{{ state }},
    {% endfor %}
    sum(dead_of_disease * share) / sum(share) as dead_of_disease,
    sum(dead_of_other_causes * share) / sum(share) as dead_of_other_causes
from trace
inner join {{ ref('fct_metabolic_shares') }} using (scenario_id, arm, profile_id)
inner join ends using (scenario_id)
where year <= last_year
group by all
