-- Participants, programmes, parameters and intervals that are valid, and may mislead.
{{ build_after(['int_core__checked_scenarios']) }}

with baselines as (
    select
        *,
        count(*) over (partition by scenario_id) as profiles
    from {{ ref('stg_metabolic__profiles') }}
    where arm = 'baseline'
),

-- A setting that scenarios.csv gives has the depth -1, and a line of that file.
used as (
    select
        scenario_id,
        concat('metabolic_', parameter_table) as seed,
        seed_line
    from {{ ref('stg_metabolic__parameters') }}
    where depth != -1
),

unused as (
    select * from ({{ unused_rows('used') }}) as of_any_model
    where scenario_id in (select scenario_id from ({{ selected_scenarios('metabolic') }}) as scenarios)
)

select
{{ warning(
    'has_diabetes', 'metabolic_profiles', 'min(seed_line)', 'count(*)',
    '{count(*)} of the {profiles} profiles, such as {min(profile_id)}, may already have diabetes: a fasting glucose '
    'of 7.0 mmol/l or an HbA1c of 6.5% or more. The model starts everybody free of it, and so counts on '
    'preventing a disease that they have.',
    '{count(*)} av de {profiles} profilerna, till exempel {min(profile_id)}, kan redan ha diabetes: fasteglukos på '
    'minst 7,0 mmol/l eller HbA1c på minst 6,5 %. Modellen låter alla börja utan diabetes, och räknar därför med '
    'att förebygga en sjukdom som de har.',
) }}
from baselines
-- The same limit in the other unit, 126 mg/dl, is 6.99 mmol/l.
where fpg >= 6.99 or hba1c >= 6.5
group by scenario_id, profiles

union all

select
{{ warning(
    'effect_for_life', 'metabolic_programmes', none, 'count(*)',
    'The programme has no effect_years, so its effect is taken to last for life. If it fades, the gains are '
    'overstated. Say how many years it lasts.',
    'Programmet saknar effect_years, så effekten antas bestå livet ut. Om den avtar är vinsterna överskattade. '
    'Ange hur många år den varar.',
) }}
from {{ ref('stg_metabolic__profiles') }}
where arm = 'intervention' and effect_years is null
group by scenario_id

union all

{{ skew_warnings(ref('int_metabolic__intervals'), 'metabolic_uncertainty', {'costs': 'metabolic_costs'}) }}

union all

{{ unused_row_warnings('unused') }}

union all

{{ idle_draws_warning(ref('int_metabolic__intervals'), 'metabolic') }}
