-- The risks of each run and year, taken at the age reached in that year. Those that are the same for all of an age
-- and sex stay in int_metabolic__ages.
-- A programme's values hold while its effect lasts, and the baseline's afterwards.
{{ config(meta={'joins_as_written': true}) }}
{% set hazards = complications().values() | sum(start=[]) %}
{% set shapes = {
    'chd': ['scale_intercept', 'scale_slope'], 'stroke': ['scale_intercept', 'scale_slope'], 'diabetes': ['years'],
} %}

with phases as (
    select
        runs.run_key,
        runs.start_key,
        runs.risk_key,
        {{ age_key('runs.risk_key', 'runs.sex', 'runs.start_age') }} as start_age_key,
        cohorts.at_risk_death_factor,
        cohorts.obesity_bmi,
        {% for name in profile_values() %}
            {{ phased_value(name, 'baseline_' ~ name, 'effect_share * has_effect', 0 if name == 'smoker' else 0.1) }}
                as {{ name }},
        {% endfor %}
        case when has_effect = 1 then 1 else effect_years + 1 end as from_year,
        case when has_effect = 1 then least(effect_years, last_year) else last_year end as to_year
    from {{ ref('int_metabolic__runs') }} as runs
    inner join {{ ref('stg_metabolic__profiles') }} using (scenario_id, arm, profile_id)
    inner join {{ ref('int_metabolic__cohorts') }} as cohorts using (cohort_key)
    cross join ({{ whole_numbers('has_effect', 0, 1) }}) as effects
),

coefficients as (
    select {{ coefficients(risk_factor_terms() | list + shapes.values() | sum(start=[]) | unique | list) }}
    from {{ ref('int_metabolic__case_parameters') }}
    where parameter_table = 'equations'
    group by case_key, name
),

-- Each equation's linear predictor is a part for the person, here, and a part for age and sex.
predictors as (
    select
        *,
        {{ linear_predictor(risk_factor_terms()) }} as predictor
    from phases
    inner join coefficients using (risk_key)
    where from_year <= to_year
),

people as (
    select
        run_key,
        start_key,
        start_age_key,
        at_risk_death_factor,
        bmi >= obesity_bmi as is_obese,
        {% for name in risk_equations() %}
            max(case when equation = '{{ name }}' then predictor end) as {{ name }}_by_person,
            {% for term in shapes.get(name, []) %}
                max(case when equation = '{{ name }}' then {{ term }}_coefficient end) as {{ name }}__{{ term }},
            {% endfor %}
        {% endfor %}
        from_year,
        to_year
    from predictors
    group by all
),

years as (
    select
        *,
        {{ explode_numbers('from_year', 'to_year') }} as year
    from people
),

-- Heart disease and stroke by Framingham, diabetes by San Antonio, and its complications by UKPDS.
onsets as (
    select
        years.start_key + years.year as year_key,
        years.run_key,
        years.year,
        ages.age_key,
        years.is_obese,
        {% for name in hazards %}
            can_fall_ill * exp({{ name }}_by_age + {{ name }}_by_person) as {{ name }}_hazard,
        {% endfor %}
        {% for name in ['chd', 'stroke'] %}
            can_fall_ill * {{ framingham_risk(
                '(' ~ name ~ '_by_age + ' ~ name ~ '_by_person)', name ~ '__scale_intercept', name ~ '__scale_slope',
            ) }} as {{ name }}_risk,
        {% endfor %}
        can_fall_ill * {{ san_antonio_risk('(diabetes_by_age + diabetes_by_person)', 'diabetes__years') }}
            as diabetes_risk,
        {% for name in chd_events() %}
            ages.{{ name }}_share,
        {% endfor %}
        ages.ami_acute_death_risk,
        ages.stroke_acute_death_risk,
        ages.not_cvd_death_risk * years.at_risk_death_factor as at_risk_death_risk
    from years
    inner join {{ ref('int_metabolic__ages') }} as ages on years.start_age_key + years.year = ages.age_key
),

-- New heart disease takes four forms. An infarction or a stroke may kill at once.
forms as (
    select
        *,
        chd_risk * sudden_death_share as sudden_death_risk,
        chd_risk * ihd_share as ihd_risk,
        chd_risk * chf_share as chf_risk,
        chd_risk * ami_share * ami_acute_death_risk as fatal_ami_risk,
        chd_risk * ami_share * (1 - ami_acute_death_risk) as survived_ami_risk,
        stroke_risk * stroke_acute_death_risk as fatal_stroke_risk,
        stroke_risk * (1 - stroke_acute_death_risk) as survived_stroke_risk
    from onsets
)

select
    year_key,
    run_key,
    year,
    age_key,
    is_obese,
    {% for name in hazards %}
        {{ name }}_hazard,
    {% endfor %}
    {{ staying('risk') }} as risk__staying,
    {{ move_probabilities(['risk']) }}
from forms
