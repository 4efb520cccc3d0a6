-- The report's own method: individuals who each follow one random path through the same moves as the cohort.
-- An individual has the same random numbers in both arms. In a programme each is a participant, drawn by weight.
{{ config(tags=['microsimulation']) }}
{% set moves = metabolic_moves() %}

with recursive scenarios as (
    select * from ({{ checked_scenarios('metabolic') }}) as checked
    where individuals > 0
),

runs as (
    select
        *,
        sum(unit_share) over (partition by scenario_id, arm, unit order by profile_id) as share_so_far
    from {{ ref('int_metabolic__runs') }}
    where is_base and scenario_id in (select scenario_id from scenarios)
),

rates as (
    select
        runs.run_key,
        cohorts.cost_discount_rate,
        cohorts.health_discount_rate
    from runs
    inner join {{ ref('int_metabolic__cohorts') }} as cohorts on runs.cohort_key = cohorts.cohort_key
),

risks as (
    select
        *,
        {{ discount_factor('cost_discount_rate', 'year') }} as cost_discount,
        {{ discount_factor('health_discount_rate', 'year') }} as health_discount
    from {{ ref('int_metabolic__risks') }}
    inner join rates using (run_key)
    inner join {{ ref('int_metabolic__ages') }} using (age_key)
),

shares as (
    select
        *,
        lag(share_so_far, 1, 0) over in_order as share_before,
        case when lead(run_key) over in_order is null then 1 else share_so_far end as share_after
    from runs
    window in_order as (partition by scenario_id, arm, unit order by profile_id)
),

numbered as (
    select
        scenario_id,
        units.unit,
        scenarios.random_seed,
        {{ explode_numbers(1, 'scenarios.individuals') }} as individual
    from scenarios
    inner join (
        select distinct
            scenario_id,
            unit
        from runs
    ) as units using (scenario_id)
),

seeded as (
    select
        *,
        {{ random_digits(['random_seed', 'unit', 'individual']) }} as stream
    from numbered
),

people as (
    select
        *,
        {{ uniform('stream', 3) }} as lot
    from seeded
),

paths as (
    select
        shares.run_key,
        shares.start_key as year_key,
        people.individual,
        people.stream,
        0 as diabetes_years,
        cast('risk' as string) as state,
        cast(null as string) as event
    from people
    inner join shares
        on people.scenario_id = shares.scenario_id
            and people.unit = shares.unit
            and people.lot > shares.share_before
            and people.lot <= shares.share_after

    union all

    select * from (
        with last_year as (
            select
                risks.*,
                paths.individual,
                paths.stream,
                paths.state,
                durations.diabetes_years,
                {{ uniform(random_digits(['paths.stream', 'risks.year'])) }} as lot,
                {{ complication_risk('macro') }} as macro_risk,
                {{ complication_risk('micro') }} as micro_risk
            from paths
            inner join risks on paths.year_key + 1 = risks.year_key
            inner join {{ ref('int_metabolic__durations') }} as durations
                on risks.risk_key = durations.risk_key and paths.diabetes_years + 1 = durations.diabetes_years
            where paths.state is not null
        ),

        moves as (
            select *, {{ move_probabilities(metabolic_states(true), 'onset') }}
            from last_year
        ),

        events as (
            select
                *,
                case state
                    {% for state in moves %}
                        when '{{ state }}' then {{ drawn_event(state, 'lot') }}
                    {% endfor %}
                end as event
            from moves
        )

        -- An onset leads to the state of its name, and a death to none.
        select
            run_key,
            year_key,
            individual,
            stream,
            case when state in ({{ text_literals(metabolic_states(true)) }}) then diabetes_years else 0 end
                as diabetes_years,
            case when event is null then state when event like '%onset' then replace(event, '_onset', '') end as state,
            event
        from events
    ) as next_year
)

select
    paths.run_key,
    paths.individual,
    paths.stream,
    paths.state,
    paths.event,
    risks.sex,
    risks.span_age,
    risks.is_obese,
    sum(risks.cost_discount) as for_costs,
    sum(risks.health_discount) as for_health,
    sum(case when paths.state is null and paths.event != 'other_death' then risks.years_lost_at_death else 0 end)
        as life_years_lost
from paths
inner join risks on paths.year_key = risks.year_key
group by all
