-- How much each run gets of each reward: its discounted years in a state, or its discounted events.
-- Nothing counts in year 0 or for the year of death, and there is no half-cycle correction.
{{ config(meta={'joins_as_written': true}) }}
{% set sums, places = [], [] %}
{% for basis in reward_amounts() %}
    {% do sums.append('sum(' ~ basis ~ ')') %}
    {% do places.append([basis, loop.index]) %}
{% endfor %}

-- A run is discounted once if costs and health have the same rate, and else twice.
with rates as (
    select
        runs.run_key,
        runs.analysis_key,
        runs.sex,
        cohorts.cost_discount_rate,
        cohorts.health_discount_rate,
        case when is_second = 0 then cohorts.cost_discount_rate else cohorts.health_discount_rate end as rate
    from {{ ref('int_metabolic__runs') }} as runs
    inner join {{ ref('int_metabolic__cohorts') }} as cohorts on runs.cohort_key = cohorts.cohort_key
    cross join ({{ whole_numbers('is_second', 0, 1) }}) as passes
    where is_second = 0 or cohorts.cost_discount_rate != cohorts.health_discount_rate
),

years as (
    select
        trace.*,
        rates.rate,
        {{ discount_factor('rates.rate', 'trace.year') }} as discount
    from {{ ref('int_metabolic__trace') }} as trace
    inner join rates on trace.run_key = rates.run_key
),

-- The years are summed over each span of ages in which no reward changes.
spans as (
    select
        {% for basis, amount in reward_amounts().items() %}
            sum({{ amount }}) as {{ basis }},
        {% endfor %}
        run_key,
        rate,
        span_age
    from years
    group by run_key, rate, span_age
),

rewards as (
    select
        rewards.*,
        cast(places.place as integer) as place
    from {{ ref('int_metabolic__rewards') }} as rewards
    inner join ({{ constant_table(['basis', 'place'], places) }}) as places using (basis)
),

ranges as (
    select distinct
        analysis_key,
        first_age,
        last_age
    from rewards
),

-- The spans are summed over each range of ages in which a reward holds, into a list with a place for each basis.
totals as {{ computed_once() }} (
    select
        run_key,
        rates.analysis_key,
        rates.sex,
        rate = rates.cost_discount_rate as is_for_costs,
        rate = rates.health_discount_rate as is_for_health,
        ranges.first_age,
        ranges.last_age,
        {{ list_of(sums) }} as amounts
    from spans
    inner join rates using (run_key, rate)
    inner join ranges
        on rates.analysis_key = ranges.analysis_key and spans.span_age between ranges.first_age and ranges.last_age
    group by all
)

select
    totals.run_key,
    rewards.reward_key,
    {{ list_item('totals.amounts', 'rewards.place') }} as amount
from totals
inner join rewards using (analysis_key, first_age, last_age)
where
    {{ applies_to('rewards', 'totals', ['sex']) }}
    and case when rewards.measure = 'qalys' then totals.is_for_health else totals.is_for_costs end
