-- The base case's totals for each profile.
with runs as (
    select * from {{ ref('int_metabolic__runs') }}
    where is_base
),

totals as (
    select
        {% for name in reward_measures() %}
            sum(case when rewards.measure = '{{ name }}' then amounts.amount * rewards.worth else 0 end) as {{ name }},
        {% endfor %}
        amounts.run_key
    from {{ ref('int_metabolic__amounts') }} as amounts
    inner join {{ ref('int_metabolic__rewards') }} as rewards on amounts.reward_key = rewards.reward_key
    where amounts.run_key in (select run_key from runs)
    group by amounts.run_key
)

select
    totals.*,
    runs.scenario_id,
    runs.arm,
    runs.profile_id
from totals
inner join runs on totals.run_key = runs.run_key
