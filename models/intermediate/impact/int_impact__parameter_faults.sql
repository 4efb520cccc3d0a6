-- Costs, weights and incidence that a scenario needs and lacks, and costs that tie.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

cost_rows as (
    select
        sex,
        age_group,
        min(seed_line) as first_line,
        max(seed_line) as last_line
    from {{ ref('stg_impact__costs') }}
    group by scenario_id, disease, payer, sex, age_group
)

select distinct {{ fault('health_weights', none, 'disease', message(
    '{parameter_set} has no weights for {disease}. Add the row.'
)) }}
from {{ ref('int_impact__diseases') }}
where qaly_weight is null or daly_weight is null

union all

select {{ fault('disease_costs', none, 'annual_cost', message(
    "{parameter_set} has no {payer} cost of {disease} for {min(concat_ws(', ', sex, age_group))}."
    " Add the row; 0 means no cost, and an empty sex and age group mean all."
)) }}
from {{ ref('int_impact__diseases') }}
cross join ({{ constant_table(['payer'], impact_payers() | list) }}) as payers
left join {{ ref('stg_impact__costs') }} as costs using (scenario_id, disease, payer, sex, age_group)
where costs.seed_line is null
group by parameter_set, payer, disease

union all

select distinct {{ fault('disease_costs', 'last_line', none, message(
    'It is as specific as line {first_line}, and both apply to {sex}, {age_group}. Remove '
    'one, or add a row for that group.'
)) }}
from cost_rows
where first_line != last_line

union all

{{ missing_incidence(ref('int_impact__incidence')) }}

union all

select distinct {{ fault('disease_costs', 'costs.seed_line', 'age_group', message(
    '{costs.age_group} is not in age_groups.csv, and the impact model takes costs by its groups. Write a row for each.'
)) }}
from scenarios
inner join ({{ inherited_rows('disease_costs') }}) as costs on scenarios.parameter_set = costs.parameter_set
left join {{ ref('age_groups') }} as known on costs.age_group = known.age_group
where costs.age_group is not null and known.age_group is null and costs.payer in ({{ text_literals(impact_payers()) }})

union all

{{ price_faults(ref('stg_impact__costs'), 'disease_costs') }}
