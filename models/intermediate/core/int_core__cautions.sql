-- Targets that are valid and may not do what was meant, prevalence that is estimated, and former risks
-- that apply to nobody.
{{ config(tags=['exposures']) }}
{{ build_after(['int_core__checked_scenarios']) }}

with scenarios as (
    {{ targeted_scenarios() }}
),

segments as (
    select
        segments.*,
        scenarios.last_year,
        scenarios.base_year
    from {{ ref('int_core__target_segments') }} as segments
    inner join scenarios on segments.scenario_id = scenarios.scenario_id
    where segments.persons > 0 and (segments.to_year > scenarios.last_year or segments.from_fall != 0)
),

labelled as (
    select
        segments.*,
        {% for name in ['from_year', 'to_year', 'last_year'] %}
            {{ year_name(name, 'base_year') }} as {{ name }}_name,
        {% endfor %}
        labels.label,
        coalesce(labels.label_sv, labels.label) as label_sv,
        concat_ws(', ', area, case sex when 'male' then 'men' else 'women' end, age_group) as example,
        concat_ws(', ', area, case sex when 'male' then 'män' else 'kvinnor' end, age_group) as example_sv
    from segments
    inner join {{ ref('risk_factors') }} as labels on segments.risk_factor = labels.risk_factor
),

-- A fade that is written for the same groups is meant. One that a row for more groups brings about may not be.
relapses as (
    select labelled.* from labelled
    inner join {{ ref('targets') }} as earlier on labelled.from_line = earlier.seed_line
    inner join {{ ref('targets') }} as later on labelled.seed_line = later.seed_line
    where labelled.from_year < labelled.last_year and {{ turns_back('from_fall', 'to_fall') }} and (
            {% for name in ['area', 'sex', 'age_group'] %}
                (earlier.{{ name }} is not null and later.{{ name }} is null){{ ' or' if not loop.last }}
            {% endfor %}
        )
),

starts as (
    select
        falls.scenario_id,
        falls.start_year,
        {{ year_name('falls.start_year', 'scenarios.base_year') }} as start_year_name,
        {{ year_name('min(costs.first_year)', 'max(scenarios.base_year)') }} as first_spent_name,
        labels.label,
        coalesce(labels.label_sv, labels.label) as label_sv,
        min(costs.first_year) as first_spent,
        min_by(costs.seed_line, costs.first_year) as cost_line
    from {{ ref('int_core__target_falls') }} as falls
    inner join scenarios on falls.scenario_id = scenarios.scenario_id
    inner join {{ ref('programme_costs') }} as costs
        on falls.scenario_id = costs.scenario_id and {{ applies_to('costs', 'falls', ['risk_factor']) }}
    inner join {{ ref('risk_factors') }} as labels on falls.risk_factor = labels.risk_factor
    where falls.area is null and falls.target_fall > 0 and costs.annual_cost > 0
    group by all
),

estimates as (
    select
        exposures.scenario_id,
        prevalence.seed_line,
        labels.label,
        coalesce(labels.label_sv, labels.label) as label_sv
    from {{ ref('int_core__exposures') }} as exposures
    inner join {{ ref('prevalence') }} as prevalence on exposures.prevalence_line = prevalence.seed_line
    inner join {{ ref('risk_factors') }} as labels on exposures.risk_factor = labels.risk_factor
    where exposures.is_targeted and exposures.persons > 0 and prevalence.scaled_to is not null
)

select
{{ warning(
    'target_beyond_horizon', 'targets', 'min(seed_line)', 'count(*)',
    '{label}: the target for year {to_year_name} is not reached, since the results end in year {last_year_name}. '
    'They count only the change made by then.',
    '{label_sv}: målet för år {to_year_name} nås inte, eftersom resultaten slutar år {last_year_name}. '
    'De räknar bara förändringen fram till dess.',
) }}
from labelled
where to_year > last_year and to_fall != from_fall
group by scenario_id, risk_factor, label, label_sv, to_year_name, last_year_name

union all

select
{{ warning(
    'relapse', 'targets', 'min(seed_line)', 'count(*)',
    '{label}: prevalence turns back after year {from_year_name} in {count(*)} group(s), such as {min(example)}, since '
    'the target for year {to_year_name} applies to them too. To keep the change, repeat their target for that year.',
    '{label_sv}: prevalensen vänder tillbaka efter år {from_year_name} i {count(*)} grupp(er), till exempel '
    '{min(example_sv)}, eftersom målet för år {to_year_name} gäller även dem. Upprepa deras mål för det året om '
    'förändringen ska bestå.',
) }}
from relapses
group by scenario_id, risk_factor, label, label_sv, from_year_name, to_year_name

union all

select
{{ warning(
    'reduction_before_programme', 'programme_costs', 'cost_line', 1,
    '{label}: the reduction begins in year {start_year_name}, and the programme only in year {first_spent_name}. It is credited '
    'with savings from before it starts, so its return is overstated. To start the two together, give targets.csv '
    'an absolute target of 0 for year {first_spent - 1}, and none before it.',
    '{label_sv}: minskningen börjar år {start_year_name}, men insatsen först år {first_spent_name}. Den tillgodoräknas '
    'besparingar från tiden före starten, så återbäringen överskattas. Låt dem börja samtidigt genom att ange ett '
    'absolut mål på 0 för år {first_spent - 1} i targets.csv, och inget tidigare mål.',
) }}
from starts
where start_year < first_spent

union all

select
{{ warning(
    'estimated_prevalence', 'prevalence', 'min(seed_line)', 'count(*)',
    "The prevalence of {case when min(label) = max(label) then lower(min(label)) else 'several risk factors' end} by "
    "area and age is an estimate. The survey gives only an area's level, and the pattern by age is borrowed.",
    "Förekomsten av {case when min(label) = max(label) then lower(min(label_sv)) else 'flera riskfaktorer' end} per "
    'område och ålder är skattad. Enkäten anger bara områdets nivå, så åldersmönstret kommer från en annan tabell.',
) }}
from estimates
group by scenario_id

union all

select
{{ warning(
    'no_former_exposure', 'relative_risks', 'min(risks.risk_line)', 'count(*)',
    '{label}: former_relative_risk is not used, since former_exposure.csv has no rows for the risk factor. Add them.',
    '{coalesce(label_sv, label)}: former_relative_risk används inte, eftersom former_exposure.csv saknar rader för '
    'riskfaktorn. Lägg till dem.',
) }}
from {{ ref('int_core__risks') }} as risks
inner join scenarios using (scenario_id)
inner join {{ ref('risk_factors') }} using (risk_factor)
where risks.former_relative_risk is not null and risks.former_prevalence is null
group by scenario_id, label, label_sv
