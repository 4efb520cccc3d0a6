-- All that depends on age and sex alone, worked out once for every profile to share.
-- Death risks are joined by straight lines, and the shares of CHD change in steps.
{% set ill_states = metabolic_moves() | reject('equalto', 'risk') | list %}

-- Costs and utilities change at a few ages only. Years between two such ages are summed before they are valued.
with spans as (
    select
        rewards.analysis_key,
        ages.age,
        max(case when rewards.first_age <= ages.age then rewards.first_age end) as span_age
    from {{ ref('int_metabolic__rewards') }} as rewards
    cross join ({{ whole_numbers('age', 21, 120) }}) as ages
    group by rewards.analysis_key, ages.age
),

cells as (
    select
        cohorts.risk_key,
        sexes.sex,
        spans.age,
        spans.span_age,
        case when sexes.sex = 'female' then 1 else 0 end as female,
        case when spans.age <= cohorts.last_disease_age then 1 else 0 end as can_fall_ill,
        greatest(cohorts.life_years_lost_age - spans.age, 0) as years_lost_at_death
    from {{ ref('int_metabolic__cohorts') }} as cohorts
    inner join spans on cohorts.analysis_key = spans.analysis_key and cohorts.end_age >= spans.age
    cross join ({{ constant_table(['sex'], ['male', 'female']) }}) as sexes
    where cohorts.cohort_key = cohorts.risk_key
),

segments as (
    select
        case_key as risk_key,
        concat(parameter_table, ' ', name) as table_name,
        sex,
        age as from_age,
        value as from_value,
        lead(age, 1, 999) over in_order as to_age,
        coalesce(lead(value) over in_order, value) as to_value,
        lag(age) over in_order is null as is_first
    from {{ ref('int_metabolic__case_parameters') }}
    where parameter_table in ('death_risks', 'chd_shares')
    window in_order as (partition by case_key, parameter_table, name, sex order by age)
),

segment_ages as (
    select
        *,
        {{ explode_numbers('case when is_first then 0 else from_age end', 'least(to_age - 1, 120)') }} as age
    from segments
),

interpolated as (
    select
        *,
        {{ interpolate('age', 'from_age', 'from_value', 'to_age', 'to_value') }} as value
    from segment_ages
    where age >= 21
),

tabled as (
    select
        risk_key,
        sex,
        {% for name in death_risk_tables() %}
            max(case when table_name = 'death_risks {{ name }}' then value end) as {{ name }}_death_risk,
        {% endfor %}
        {% for name in chd_events() %}
            max(case when table_name = 'chd_shares {{ name }}' then from_value end) as {{ name }}_share,
        {% endfor %}
        age
    from interpolated
    group by risk_key, sex, age
),

coefficients as (
    select {{ coefficients(age_terms()) }}
    from {{ ref('int_metabolic__case_parameters') }}
    where parameter_table = 'equations'
    group by case_key, name
),

predictors as (
    select
        cells.*,
        coefficients.equation,
        {{ linear_predictor(age_terms()) }} as predictor
    from cells
    inner join coefficients on cells.risk_key = coefficients.risk_key
),

predicted as (
    select
        risk_key,
        sex,
        age,
        span_age,
        can_fall_ill,
        years_lost_at_death,
        {% for name in risk_equations() %}
            max(case when equation = '{{ name }}' then predictor end) as {{ name }}_by_age,
        {% endfor %}
        least(exp(max(case when equation = 'ihd_death' then predictor end)), 1) as ihd_death_risk
    from predictors
    group by all
),

-- The acute risks apply in every year with macrovascular complications, as the report's results imply.
risks as (
    select
        *,
        1 - (1 - ami_acute_death_risk) * (1 - stroke_acute_death_risk) * (1 - chf_death_risk) * (1 - ihd_death_risk)
            as macro_death_risk
    from predicted
    inner join tabled using (risk_key, sex, age)
)

-- Once ill, everybody of an age and sex has the same risks of death. state__event is the probability of a move.
select
    *,
    {{ age_key('risk_key', 'sex', 'age') }} as age_key,
    {% for state in ill_states if state not in ['micro', 'both'] %}
        {{ staying(state, 'death') }} as {{ state }}_survival,
    {% endfor %}
    {{ move_probabilities(ill_states, 'death') }}
from risks
