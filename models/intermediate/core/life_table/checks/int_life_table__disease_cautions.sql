-- Diseases whose cases may count twice, or of which the targets would prevent more than every case.
with scenarios as (
    {{ followed_scenarios() }}
),

diseases as (
    select
        diseases.*,
        labels.label,
        coalesce(labels.label_sv, labels.label) as label_sv,
        labels.part_of as declared_part_of,
        labels.seed_line as label_line
    from {{ ref('stg_life_table__diseases') }} as diseases
    inner join {{ ref('diseases') }} as labels on diseases.disease = labels.disease
    where diseases.part_of is null and diseases.scenario_id in (select scenario_id from scenarios)
),

shared_codes as (
    select
        one.*,
        other.label as other_label,
        other.label_sv as other_label_sv
    from diseases as one
    inner join {{ ref('stg_life_table__overlaps') }} as pairs on one.disease = pairs.disease
    inner join diseases as other on one.scenario_id = other.scenario_id and pairs.other_disease = other.disease
    where one.disease < other.disease and not coalesce(one.declared_part_of = other.declared_part_of, false)
        and not (one.deaths_only and other.is_chronic) and not (other.deaths_only and one.is_chronic)
),

full_effects as (
    select
        scenario_id,
        area,
        disease,
        {{ impact_fraction(
            'exposures.overall_prevalence', 'segments.to_fall', 'risks.relative_risk', 'risks.wholly_attributable',
            'risks.former_excess_risk',
        ) }} as impact_fraction
    from {{ ref('int_core__target_segments') }} as segments
    inner join {{ ref('int_core__exposures') }} as exposures using (scenario_id, area, risk_factor, sex, age_group)
    inner join {{ ref('int_core__risks') }} as risks using (scenario_id, risk_factor, sex, age_group)
    left join {{ ref('int_life_table__incidence') }} as events using (scenario_id, disease, area, sex, age_group)
    where exposures.overall_prevalence is not null and not coalesce(events.is_own_rate, false)
)

select
{{ warning(
    'shared_codes', 'diseases', 'label_line', 1,
    '{label} and {other_label} share ICD-10 codes, so some cases may count twice. If one holds the other, give '
    'part_of.',
    '{label_sv} och {other_label_sv} har gemensamma ICD-10-koder, så vissa fall kan räknas två gånger. Ange part_of om '
    'den ena rymmer den andra.',
) }}
from shared_codes

union all

select
{{ warning(
    'all_cases_prevented', 'targets', none, 'count(distinct area)',
    '{label}: in {count(distinct area)} area(s), such as {min(area)}, the reduction is so large beside the prevalence '
    'of all areas that it would prevent more than every case. It is held at every case.',
    '{label_sv}: i {count(distinct area)} område(n), till exempel {min(area)}, är minskningen så stor mot prevalensen '
    'i alla områden att den skulle förhindra mer än alla fall. Den stannar vid alla fall.',
) }}
from full_effects
inner join diseases using (scenario_id, disease)
where impact_fraction > 1 + 1e-9
group by scenario_id, label, label_sv
