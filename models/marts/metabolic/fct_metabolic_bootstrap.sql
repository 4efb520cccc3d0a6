-- The report's bootstrap: 1,000 means, each of 1,000 individuals drawn with replacement.
-- Every arm and unit takes the same numbers, so that a replicate's two arms hold the same people.
{{ config(tags=['microsimulation']) }}

with scenarios as (
    select * from {{ ref('int_metabolic__scenarios') }}
),

picks as (
    select
        asked.scenario_id,
        replicates.replicate,
        cast(ceil(asked.individuals * {{ uniform(
            random_digits(['asked.random_seed', "'bootstrap'", 'replicates.replicate', 'places.place']),
        ) }}) as integer) as individual
    from ({{ checked_scenarios('metabolic') }}) as asked
    cross join ({{ whole_numbers('replicate', 1, 1000) }}) as replicates
    cross join ({{ whole_numbers('place', 1, 1000) }}) as places
    where asked.individuals > 0
),

means as (
    select
        scenario_id,
        outcomes.arm,
        outcomes.unit,
        picks.replicate,
        avg(outcomes.total_cost) as total_cost,
        avg(outcomes.qalys) as qalys,
        avg(outcomes.life_years_lost) as life_years_lost
    from picks
    inner join {{ ref('int_metabolic__individual_outcomes') }} as outcomes using (scenario_id, individual)
    group by scenario_id, outcomes.arm, outcomes.unit, picks.replicate
)

select
    means.*,
    scenarios.currency,
    scenarios.price_year
from means
inner join scenarios on means.scenario_id = scenarios.scenario_id
