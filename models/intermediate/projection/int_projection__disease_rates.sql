-- Each disease's rates, weight and costs at each age, in each variation. For a chronic disease, the factors of a year
-- at the baseline's incidence are the same for every cohort of that age, and are worked out here.
{{ config(meta={'joins_as_written': true}) }}
{% set by_age = ['disease', 'sex', 'first_age'] %}
{% set varied = {
    'incidence': ('incidence_id', 0, 1),
    'prevalence': (projection_value_id('disease_prevalence', by_age), 0, 1),
    'remission': (projection_value_id('remission', by_age), 0, 100),
    'case_fatality': (projection_value_id('case_fatality', by_age), 0, 100),
    'death_share': (projection_value_id('death_share', by_age), 0, 1),
    'death_rate': (projection_value_id('death_rate', by_age), 0, 100),
    'daly_weight': (projection_value_id('daly_weight', ['disease']), 0, 1),
} %}
{% do varied.update(varied_costs()) %}
{% set rates = ['incidence', 'remission', 'case_fatality'] %}

with scenarios as (
    {{ run_scenarios('projection') }}
),

numbers as (
    {{ variation_numbers('scenarios', ref('int_projection__variations')) }}
),

runs as (
    select
        area_key,
        sex,
        variation,
        rate_key,
        dense_rank() over (order by area_key, sex) as people_key
    from {{ ref('int_projection__runs') }}
    where risk_factor = 'joint' and fall_scale = 1
),

costs as (
    {{ costs_by_payer(['scenario_id', 'disease', 'sex', 'age'], 'disease is not null') }}
),

stated as (
    select
        scenario_id,
        runs.people_key,
        disease,
        ages.disease_key,
        sex,
        age,
        ages.band_age,
        ages.first_age,
        ages.is_chronic,
        coalesce(events.incidence_rate, ages.incidence) as incidence,
        case
            when ages.is_chronic then {{ projection_value_id('incidence', by_age) }}
            else {{ projection_value_id('incidence', ['disease', 'sex', 'events.rated_group', 'area']) }}
        end as incidence_id,
        {% for payer in projection_payers() %}
            costs.{{ payer }}_cost,
            costs.{{ payer }}_cost_id,
        {% endfor %}
        ages.prevalence,
        ages.remission,
        ages.case_fatality,
        ages.death_share,
        ages.death_rate,
        ages.daly_weight
    from {{ ref('stg_projection__disease_ages') }} as ages
    inner join {{ ref('int_projection__areas') }} as areas using (scenario_id)
    inner join runs using (area_key, sex)
    left join {{ ref('int_projection__incidence') }} as events using (scenario_id, disease, area, sex, age_group)
    left join costs using (scenario_id, disease, sex, age)
    where areas.is_worked_out and runs.variation = 0
),

varied as (
    {{ with_variations(
        'stated', 'numbers', ['people_key', 'disease_key', 'age', 'band_age', 'is_chronic'], varied, 'projection',
    ) }}
),

roots as (
    select
        *,
        {{ disease_root(*rates) }} as root
    from varied
),

decays as (
    select
        *,
        {{ disease_decay(*(rates + ['root'])) }} as decay,
        exp(-root) as root_decay
    from roots
)

select
    runs.rate_key,
    decays.disease_key,
    decays.age,
    decays.band_age,
    decays.is_chronic,
    {% for name in varied %}
        decays.{{ name }},
    {% endfor %}
    {{ move_factor('decay', 'root', 'root_decay') }} as baseline_move,
    {{ stay_factor('decay', 'root_decay') }} as baseline_stay
from decays
inner join runs using (people_key, variation)
