-- Targets and lag curves that are valid and may not do what was meant, and prevalence that is estimated.
{{ config(tags=['exposures']) }}
{{ build_after(['int_core__checked_scenarios']) }}

with scenarios as (
    {{ targeted_scenarios() }}
),

segments as (
    select
        segments.*,
        scenarios.last_year
    from {{ ref('int_core__target_segments') }} as segments
    inner join scenarios on segments.scenario_id = scenarios.scenario_id
    where segments.persons > 0 and (segments.to_year > scenarios.last_year or segments.from_fall != 0)
),

labelled as (
    select
        segments.*,
        labels.label,
        coalesce(labels.label_sv, labels.label) as label_sv,
        concat_ws(', ', area, case sex when 'male' then 'men' else 'women' end, age_group) as example,
        concat_ws(', ', area, case sex when 'male' then 'män' else 'kvinnor' end, age_group) as example_sv
    from segments
    inner join {{ ref('risk_factors') }} as labels on segments.risk_factor = labels.risk_factor
),

curves as (
    select
        scenarios.scenario_id,
        scenarios.risk_lag,
        curves.*
    from scenarios
    inner join {{ ref('stg_core__lag_curves') }} as curves on scenarios.parameter_set = curves.parameter_set
    inner join {{ ref('targets') }} as targets
        on scenarios.scenario_id = targets.scenario_id and curves.risk_factor = targets.risk_factor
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
    '{label}: the target for year {to_year} is not reached, since the results end in year {last_year}. '
    'They count only the change made by then.',
    '{label_sv}: målet för år {to_year} nås inte, eftersom resultaten slutar år {last_year}. '
    'De räknar bara förändringen fram till dess.',
) }}
from labelled
where to_year > last_year and to_fall != from_fall
group by scenario_id, risk_factor, label, label_sv, to_year, last_year

union all

select
{{ warning(
    'relapse', 'targets', 'min(seed_line)', 'count(*)',
    '{label}: prevalence turns back after year {from_year} in {count(*)} group(s), such as {min(example)}, since '
    'the target for year {to_year} applies to them too. To keep the change, repeat their target for that year.',
    '{label_sv}: prevalensen vänder tillbaka efter år {from_year} i {count(*)} grupp(er), till exempel '
    '{min(example_sv)}, eftersom målet för år {to_year} gäller även dem. Upprepa deras mål för det året om '
    'förändringen ska bestå.',
) }}
from labelled
where from_year < last_year and (from_fall - to_fall) * sign(from_fall) > 1e-12
group by scenario_id, risk_factor, label, label_sv, from_year, to_year

union all

select
{{ warning(
    'unused_lag_curves', 'scenarios', none, 'count(distinct curve_key)',
    'The parameter set has lag curves, which are not used with risk_lag {risk_lag}. To use them, write curves.',
    'Parameteruppsättningen har fördröjningskurvor, som inte används med risk_lag {risk_lag}. Skriv curves för '
    'att använda dem.',
) }}
from curves
where risk_lag != 'curves'
group by scenario_id, risk_lag

union all

select
{{ warning(
    'idle_lag_curve', 'lag_curves', 'curve_key', 1,
    'The lag curve of {risk_factor} and {disease} has no effect, since no relative risk links the two.',
    'Fördröjningskurvan för {risk_factor} och {disease} har ingen verkan, eftersom ingen relativ risk förbinder dem.',
) }}
from curves
where risk_lag = 'curves' and not exists (
        select 1 from {{ ref('int_core__risks') }} as linked
        where linked.scenario_id = curves.scenario_id and linked.curve_key = curves.curve_key
    )
group by scenario_id, risk_factor, disease, curve_key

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
