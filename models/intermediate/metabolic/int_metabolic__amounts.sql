-- How much each run gets of each reward: its discounted years in a state, or its discounted events.
-- Nothing counts in year 0 or for the year of death, and there is no half-cycle correction.
{{ config(meta={'joins_as_written': true}) }}
{% set sums, places = [], [] %}
{% for measure, basis in reward_amounts() %}
    {% do sums.append('sum(' ~ measure ~ '__' ~ basis ~ ')') %}
    {% do places.append([measure, basis, loop.index]) %}
{% endfor %}

-- The trace is summed over each span of ages in which no reward changes.
with spans as (
    select
        {% for (measure, basis), amount in reward_amounts().items() %}
            sum({{ amount }}) as {{ measure }}__{{ basis }},
        {% endfor %}
        run_key,
        span_age
    from {{ ref('int_metabolic__trace') }}
    group by run_key, span_age
),

rewards as (
    select
        rewards.*,
        cast(places.place as integer) as place
    from {{ ref('int_metabolic__rewards') }} as rewards
    inner join ({{ constant_table(['measure', 'basis', 'place'], places) }}) as places using (measure, basis)
),

ranges as (
    select distinct
        analysis_key,
        first_age,
        last_age
    from rewards
),

-- The spans are summed over each range of ages in which a reward holds, into a list with a place for each amount.
totals as {{ computed_once() }} (
    select
        run_key,
        runs.analysis_key,
        runs.sex,
        ranges.first_age,
        ranges.last_age,
        {{ list_of(sums) }} as amounts
    from spans
    inner join {{ ref('int_metabolic__runs') }} as runs using (run_key)
    inner join ranges
        on runs.analysis_key = ranges.analysis_key and spans.span_age between ranges.first_age and ranges.last_age
    group by run_key, runs.analysis_key, runs.sex, ranges.first_age, ranges.last_age
)

select
    totals.run_key,
    rewards.reward_key,
    {{ list_item('totals.amounts', 'rewards.place') }} as amount
from totals
inner join rewards using (analysis_key, first_age, last_age)
where {{ applies_to('rewards', 'totals', ['sex']) }}
