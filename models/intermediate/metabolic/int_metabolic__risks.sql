-- The risks of each run and year, taken at the age reached in that year.
-- A programme's values hold while its effect lasts, and the baseline's afterwards.
{% set form = ['scale_intercept', 'scale_slope', 'years'] %}
{% set run = 'run_key, risk_key, sex, start_age, cost_discount_rate, health_discount_rate, at_risk_death_factor' %}

with runs as (
    select *
    from {{ ref('int_metabolic__runs') }}
    inner join {{ ref('int_metabolic__cohorts') }} using (cohort_key, risk_key, scenario_id)
),

profiles as (
    select
        scenario_id,
        arm,
        profile_id,
        {% for name in profile_values() %}
            {{ name }},
            baseline_{{ name }},
        {% endfor %}
        effect_years
    from {{ ref('stg_metabolic__profiles') }}
),

phases as (
    {% for share, first_year, last_year in [
        ('effect_share', '1', 'least(effect_years, last_year)'), ('0', 'effect_years + 1', 'last_year'),
    ] %}
        select
            {{ run }},
            obesity_bmi,
            {% for name in profile_values() %}
                {{ phased_value(name, 'baseline_' ~ name, share, 0 if name == 'smoker' else 0.1) }} as {{ name }},
            {% endfor %}
            {{ first_year }} as from_year,
            {{ last_year }} as to_year
        from runs
        inner join profiles using (scenario_id, arm, profile_id)
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

coefficients as (
    select {{ coefficients(risk_equations(), risk_factor_terms() | list + form) }}
    from {{ ref('int_metabolic__case_parameters') }}
    where parameter_table = 'equations'
    group by case_key
),

-- Each equation's linear predictor is a part for the person, here, and a part for age and sex.
years as (
    select
        {{ run }},
        bmi >= obesity_bmi as is_obese,
        {% for equation in risk_equations() %}
            {{ linear_predictor(equation, risk_factor_terms()) }} as {{ equation }}_by_person,
        {% endfor %}
        chd__scale_intercept,
        chd__scale_slope,
        stroke__scale_intercept,
        stroke__scale_slope,
        diabetes__years,
        {{ explode_numbers('from_year', 'to_year') }} as year
    from phases
    inner join coefficients using (risk_key)
    where from_year <= to_year
),

aged as (
    select
        *,
        start_age + year as age
    from years
),

-- Heart disease and stroke by Framingham, diabetes by San Antonio, and its complications by UKPDS.
onsets as (
    select
        *,
        {% for name in ['chd', 'stroke'] %}
            can_fall_ill * {{ framingham_risk(
                '(' ~ name ~ '_by_age + ' ~ name ~ '_by_person)', name ~ '__scale_intercept', name ~ '__scale_slope',
            ) }} as {{ name }}_risk,
        {% endfor %}
        can_fall_ill * {{ san_antonio_risk('(diabetes_by_age + diabetes_by_person)', 'diabetes__years') }}
            as diabetes_risk
    from aged
    inner join {{ ref('int_metabolic__ages') }} using (risk_key, sex, age)
)

select
    run_key,
    year,
    risk_key,
    sex,
    age,
    span_age,
    is_obese,
    years_lost_at_death,
    {{ discount_factor('cost_discount_rate', 'year') }} as cost_discount,
    {{ discount_factor('health_discount_rate', 'year') }} as health_discount,
    chd_risk,
    stroke_risk,
    diabetes_risk,
    -- New heart disease takes four forms. An infarction or a stroke may kill at once.
    chd_risk * sudden_death_share as sudden_death_risk,
    chd_risk * ihd_share as ihd_risk,
    chd_risk * chf_share as chf_risk,
    chd_risk * ami_share * ami_acute_death_risk as fatal_ami_risk,
    chd_risk * ami_share * (1 - ami_acute_death_risk) as survived_ami_risk,
    stroke_risk * stroke_acute_death_risk as fatal_stroke_risk,
    stroke_risk * (1 - stroke_acute_death_risk) as survived_stroke_risk,
    {% for name in complications().values() | sum(start=[]) %}
        can_fall_ill * exp({{ name }}_by_age + {{ name }}_by_person) as {{ name }}_hazard,
    {% endfor %}
    {% for name in death_risk_tables() + ['ihd', 'macro'] if 'acute' not in name %}
        {{ name }}_death_risk,
    {% endfor %}
    not_cvd_death_risk * at_risk_death_factor as at_risk_death_risk
from onsets
