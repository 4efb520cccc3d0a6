-- Inputs that are valid, and may not do what was meant.
with scenarios as (
    {{ selected_scenarios('projection') }}
),

diseases as (
    select
        diseases.*,
        labels.label,
        coalesce(labels.label_sv, labels.label) as label_sv,
        labels.part_of as declared_part_of,
        labels.seed_line as label_line
    from {{ ref('stg_projection__diseases') }} as diseases
    inner join {{ ref('diseases') }} as labels on diseases.disease = labels.disease
    where diseases.part_of is null and diseases.scenario_id in (select scenario_id from scenarios)
),

people as (
    select
        scenario_id,
        min(ages.first_age) as youngest,
        max(ages.last_age) as oldest
    from scenarios
    inner join {{ ref('stg_core__population_ages') }} as ages using (population_id)
    group by scenario_id
),

shared_codes as (
    select
        one.*,
        other.label as other_label,
        other.label_sv as other_label_sv
    from diseases as one
    inner join {{ ref('stg_projection__overlaps') }} as pairs on one.disease = pairs.disease
    inner join diseases as other on one.scenario_id = other.scenario_id and pairs.other_disease = other.disease
    where one.disease < other.disease and not coalesce(one.declared_part_of = other.declared_part_of, false)
),

-- A row among evenly spaced ones that is followed by a longer step.
steps as (
    {% for seed_name in ['death_rates', 'chronic_diseases'] %}
        select
            '{{ seed_name }}' as table_name,
            parameter_set,
            seed_line,
            first_age,
            first_age - lag(first_age) over in_order as step_before,
            (lead(first_age) over in_order) - first_age as step,
            (lead(first_age, 2) over in_order) - lead(first_age) over in_order as step_after
        from ({{ inherited_series(seed_name) }}) as inherited
        window in_order as (partition by {{ series_key(seed_name) }} order by first_age)
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

full_effects as (
    select
        scenario_id,
        area,
        disease,
        {{ impact_fraction(
            'exposures.overall_prevalence', 'segments.to_fall', 'risks.relative_risk', 'risks.wholly_attributable',
        ) }} as impact_fraction
    from {{ ref('int_core__target_segments') }} as segments
    inner join {{ ref('int_core__exposures') }} as exposures using (scenario_id, area, risk_factor, sex, age_group)
    inner join {{ ref('int_core__risks') }} as risks using (scenario_id, risk_factor, sex, age_group)
    left join {{ ref('int_projection__incidence') }} as events using (scenario_id, disease, area, sex, age_group)
    where exposures.overall_prevalence is not null and not coalesce(events.is_own_rate, false)
),

deaths_by_age as (
    select
        scenario_id,
        sex,
        age,
        coalesce(max(own.first_age), 0) as rated_from,
        sum({{ implied_deaths('own') }}) as summed_deaths,
        max(ages.death_rate) as all_deaths
    from {{ ref('stg_projection__disease_ages') }} as own
    inner join {{ ref('stg_projection__ages') }} as ages using (scenario_id, sex, age)
    where ages.is_reached and scenario_id in (select scenario_id from scenarios)
    group by scenario_id, sex, age
),

-- A band's rate is its mean, and at its first age may well exceed that age's own deaths. So five ages count together.
deaths as (
    select
        scenario_id,
        age,
        avg(summed_deaths) over five_ages as summed_deaths,
        avg(all_deaths) over five_ages as all_deaths
    from deaths_by_age
    window five_ages as (partition by scenario_id, sex, rated_from, floor((age - rated_from) / 5))
),

undoing as (
    select
        main_id as scenario_id,
        assumption,
        undone_disease,
        seed_line
    from {{ ref('stg_projection__assumptions') }}
    where undone_disease is not null
),

intervals as (
    {{ interval_warnings(ref('int_projection__intervals'), 'projection_uncertainty') }}
)

select * from {{ ref('int_core__cautions') }}
where scenario_id in (select scenario_id from scenarios)

union all

select * from intervals

union all

{{ idle_draws_warning(ref('int_projection__intervals'), 'projection') }}

union all

{{ linear_lag_warning('scenarios') }}

union all

select
{{ warning(
    'some_ages', 'population', none, 1,
    'The population holds only the ages {youngest} to {oldest}. Nobody who is younger or older today is followed.',
    'Befolkningen omfattar bara åldrarna {youngest}–{oldest}. Ingen som i dag är yngre eller äldre följs.',
) }}
from people
where youngest > 0 or oldest < 100

union all

select
{{ warning(
    'shared_codes', 'diseases', 'label_line', 1,
    '{label} and {other_label} share ICD-10 codes, so some cases may count twice. If one holds the other, give '
    'part_of.',
    '{label_sv} och {other_label_sv} har gemensamma ICD-10-koder, så vissa fall kan räknas två gånger. Ange part_of om '
    'den ena rymmer den andra.',
) }}
from shared_codes

{% for seed_name in ['death_rates', 'chronic_diseases'] %}
    union all

    select
    {{ warning(
        'skipped_age', seed_name, 'min(steps.seed_line)', 'count(*)',
        seed_name ~ '.csv seems to skip age {min(first_age + step_before)}. The row before it holds there too.',
        seed_name ~ '.csv tycks hoppa över åldern {min(first_age + step_before)}. Raden före gäller även där.',
    ) }}
    from scenarios
    inner join steps using (parameter_set)
    where table_name = '{{ seed_name }}' and step_before = step_after and step > step_before
        and step % step_before = 0
    group by scenario_id
{% endfor %}

union all

{{ unused_row_warnings(ref('int_projection__unused_rows'), 'part_of') }}

union all

select
{{ warning(
    'deaths_above_all', 'death_rates', none, 'count(distinct age)',
    "Together the diseases' deaths exceed all deaths at {count(distinct age)} age(s), from {min(age)}. Some deaths "
    'then count twice, and the years of life are overstated. Lower death_share, or check the rates.',
    'Tillsammans är dödsfallen i sjukdomarna fler än alla dödsfall i {count(distinct age)} åldrar, från {min(age)} år. '
    'Vissa dödsfall räknas då två gånger, och levnadsåren överskattas. Sänk death_share eller kontrollera talen.',
) }}
from deaths
where {{ exceeds_all_deaths('summed_deaths', 'all_deaths') }}
group by scenario_id

union all

select
{{ warning(
    'all_cases_prevented', 'targets', none, 'count(distinct area)',
    '{label}: in {count(distinct area)} area(s), such as {min(area)}, the fall is so large beside the prevalence of '
    'all areas that it would prevent more than every case. It is held at every case.',
    '{label_sv}: i {count(distinct area)} område(n), till exempel {min(area)}, är minskningen så stor mot prevalensen '
    'i alla områden att den skulle förhindra mer än alla fall. Den stannar vid alla fall.',
) }}
from full_effects
inner join diseases using (scenario_id, disease)
where impact_fraction > 1 + 1e-9
group by scenario_id, label, label_sv

union all

select
{{ warning(
    'assumption_left_out', 'assumptions', 'seed_line', 1,
    "The other assumption {assumption} is not shown, since it would undo this set's own rates of {undone_disease}. "
    'Base a copy of it on this set, with those rates.',
    'Det alternativa antagandet {assumption} visas inte, eftersom det skulle ersätta uppsättningens egna tal för '
    '{undone_disease}. Låt en kopia av det bygga på den här uppsättningen, med de talen.',
) }}
from undoing

{% for payer, seed_name, english, swedish in [
    ('sickness_insurance', 'scenarios', 'Sickness insurance is counted at every age, past working life too. Give the '
        ~ 'scenario a sickness_insurance_end_age.', 'Sjukförsäkring räknas i alla åldrar, även efter arbetslivet. Ange '
        ~ 'sickness_insurance_end_age för scenariot.'),
    ('production', 'disease_costs', 'Lost production is counted at every age, past working life too. Give its costs an '
        ~ 'age_group, such as 20-64.', 'Produktionsbortfall räknas i alla åldrar, även efter arbetslivet. Ange en '
        ~ 'age_group för kostnaderna, till exempel 20-64.'),
] %}
    union all

    select distinct {{ warning(payer ~ '_for_life', seed_name, none, 1, english, swedish) }}
    from {{ ref('stg_projection__costs') }}
    where payer = '{{ payer }}' and disease is not null and age = {{ oldest_age() }} and annual_cost > 0
        and scenario_id in (select scenario_id from scenarios)
{% endfor %}
