-- A cause's cost per case is the mean over the injury groups that table S5 gives it, weighted by their mix.
with scenarios as (
    select * from {{ ref('int_illness_cost__scenarios') }}
),

causes as (
    select
        scenario_id,
        cause,
        sex,
        age_group,
        cases.cases,
        cases.attributable_fraction,
        sum(costs.cost_per_case * costs.mix) / sum(costs.mix) as cost_per_case
    from {{ ref('injury_cases') }} as cases
    inner join {{ ref('injury_causes') }} using (cause)
    inner join {{ ref('injury_costs') }} as costs using (scenario_id, injury_group, sex, age_group)
    where scenario_id in (select scenario_id from scenarios)
    group by scenario_id, cause, sex, age_group, cases.cases, cases.attributable_fraction
)

select
    scenario_id,
    causes.cause,
    causes.sex,
    causes.age_group,
    causes.cases,
    causes.attributable_fraction,
    causes.cost_per_case * scenarios.price_factor as cost_per_case,
    causes.cost_per_case * scenarios.price_factor * causes.cases * causes.attributable_fraction as attributable_cost,
    scenarios.currency,
    scenarios.price_year
from causes
inner join scenarios using (scenario_id)
