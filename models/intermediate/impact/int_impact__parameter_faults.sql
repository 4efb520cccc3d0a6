-- Parameters that a scenario needs and lacks, and rows that contradict themselves or apply to nobody.
with scenarios as (
    {{ selected_scenarios('impact') }}
),

curves as (
    select
        *,
        lag(share) over (partition by parameter_set, risk_factor, disease order by years) as earlier_share
    from {{ ref('lag_curves') }}
),

cost_rows as (
    select
        sex,
        age_group,
        min(seed_line) as first_line,
        max(seed_line) as last_line
    from {{ ref('stg_impact__costs') }}
    group by scenario_id, disease, payer, sex, age_group
),

areas as (
    select distinct
        population_id,
        area
    from {{ ref('population') }}
),

known_areas as (
    select area from areas
    union
    select area from {{ ref('counties') }}
)

select distinct {{ fault('relative_risks', none, 'relative_risk', message(
    '{parameter_set} has no relative risk of {disease} from {risk_factor} for {sex}, {age_group}.'
    ' Add the row; 1 means no effect.'
)) }}
from {{ ref('int_impact__diseases') }}
where wholly_attributable is null

union all

select {{ fault('relative_risks', 'seed_line', 'relative_risk', message(
    'Give either a relative risk, or wholly_attributable as true with the relative risk empty.'
)) }}
from {{ ref('relative_risks') }}
where (relative_risk is null) != wholly_attributable

union all

select {{ fault('lag_curves', 'seed_line', 'share', message(
    'The curve falls from {earlier_share} to {share}. The share is all that has arrived so far, '
    'and not the part of one year: sum the years.'
)) }}
from curves
where share < earlier_share

union all

select {{ fault('lag_curves', 'seed_line', 'years', message(
    'No effect has arrived after 0 years. For one that comes in the year of the fall, write 1.'
)) }}
from {{ ref('lag_curves') }}
where years = 0 and share > 0

union all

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

select {{ fault('incidence', none, 'incidence', message(
    '{parameter_set} has no incidence of {disease} for {sex}, {age_group} in {count(*)} area(s), '
    'such as {min(area)}. Add a row; an empty area means all.'
)) }}
from {{ ref('int_impact__incidence') }}
where incidence_rate is null
group by parameter_set, disease, sex, age_group

union all

select {{ fault('incidence', 'seed_line', 'incidence', message(
    '{incidence} cases among {per_persons} people is more than one each. Check per_persons.'
)) }}
from {{ ref('incidence') }}
where incidence > per_persons

union all

select {{ fault('incidence', 'seed_line', 'area', message(
    '{incidence.area} is neither a county nor an area in population.csv. Mend the name, or leave it '
    'empty to mean all.'
)) }}
from {{ ref('incidence') }} as incidence
left join known_areas on incidence.area = known_areas.area
where incidence.area is not null and known_areas.area is null

union all

select {{ fault('incidence', 'min(incidence.seed_line)', 'area', message(
    'No incidence of {incidence.disease} in {incidence.parameter_set} applies to an area of '
    'scenario {scenarios.scenario_id}, so it would have no effect. Leave the area empty to mean '
    'all.'
)) }}
from scenarios
inner join {{ ref('incidence') }} as incidence on scenarios.parameter_set = incidence.parameter_set
left join areas on scenarios.population_id = areas.population_id and incidence.area = areas.area
group by scenarios.scenario_id, incidence.parameter_set, incidence.disease
having bool_and(incidence.area is not null and areas.area is null)

union all

{{ price_faults(ref('stg_impact__costs'), 'disease_costs') }}
