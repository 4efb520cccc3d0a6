-- Relative risks that a scenario lacks, and risks, lag curves and incidence that cannot be or apply to nobody.
{{ config(tags=['exposures']) }}

with scenarios as (
    {{ targeted_scenarios() }}
),

curves as (
    select
        *,
        lag(share) over (partition by parameter_set, risk_factor, disease order by years) as earlier_share
    from {{ ref('lag_curves') }}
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
),

missing_risks as (
    select {{ fault('relative_risks', none, 'relative_risk', message(
        '{parameter_set} has no relative risk of {disease} from {risk_factor} for {sex}, {age_group}.'
        ' Add the row; 1 means no effect.'
    )) }}
    from {{ ref('int_core__risks') }}
    where wholly_attributable is null
        and (is_targeted or scenario_id in (
            select scenario_id from scenarios
            where not follows_people
        ))
)

{{ said_once('missing_risks') }}

union all

select {{ fault('relative_risks', 'seed_line', 'relative_risk', message(
    'Give either a relative risk, or wholly_attributable as true with the relative risk empty.'
)) }}
from {{ ref('relative_risks') }}
where (relative_risk is null) != wholly_attributable

union all

{% for seed_name, name in [('relative_risks', 'relative_risk'), ('disease_costs', 'annual_cost')] %}
    {{ limit_faults(ref(seed_name), seed_name, name) }}
    union all
{% endfor %}

select {{ fault('lag_curves', 'seed_line', 'share', message(
    'The curve falls from {earlier_share} to {share}. The share is all that has arrived so far, '
    'and not the part of one year: sum the years.'
)) }}
from curves
where share < earlier_share

union all

select {{ fault('lag_curves', 'seed_line', 'years', message(
    'No effect has arrived after 0 years. For one that comes in the year of the reduction, write 1.'
)) }}
from {{ ref('lag_curves') }}
where years = 0 and share > 0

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
