-- All that depends on age and sex alone, worked out once for every profile to share.
-- Death risks are joined by straight lines, and the shares of CHD change in steps.
{% set equations = risk_equations() + ['ihd_death'] %}

with parameters as (
    select * from {{ ref('int_metabolic__case_parameters') }}
),

cells as (
    select
        cohorts.*,
        sexes.sex,
        ages.age,
        case when sexes.sex = 'female' then 1 else 0 end as female
    from {{ ref('int_metabolic__cohorts') }} as cohorts
    inner join ({{ whole_numbers('age', 21, 120) }}) as ages on cohorts.end_age >= ages.age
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
    from parameters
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

-- Costs and utilities change at a few ages only. Years between two such ages are summed before they are valued.
changes as (
    select distinct
        case_key as risk_key,
        age as span_age
    from parameters
    where parameter_table in ('costs', 'population_utilities', 'net_consumption')
),

spans as (
    select
        cells.risk_key,
        cells.age,
        max(changes.span_age) as span_age
    from cells
    inner join changes on cells.risk_key = changes.risk_key and cells.age >= changes.span_age
    group by cells.risk_key, cells.age
),

coefficients as (
    select {{ coefficients(equations, age_terms()) }}
    from parameters
    where parameter_table = 'equations'
    group by case_key
),

predicted as (
    select
        *,
        least(exp({{ linear_predictor('ihd_death', age_terms()) }}), 1) as ihd_death_risk
    from cells
    inner join tabled using (risk_key, sex, age)
    inner join spans using (risk_key, age)
    inner join coefficients using (risk_key)
)

select
    risk_key,
    sex,
    age,
    span_age,
    case when age <= last_disease_age then 1 else 0 end as can_fall_ill,
    greatest(life_years_lost_age - age, 0) as years_lost_at_death,
    {% for equation in risk_equations() %}
        {{ linear_predictor(equation, age_terms()) }} as {{ equation }}_by_age,
    {% endfor %}
    {% for name in chd_events() %}
        {{ name }}_share,
    {% endfor %}
    {% for name in death_risk_tables() + ['ihd'] %}
        {{ name }}_death_risk,
    {% endfor %}
    -- The acute risks apply in every year with macrovascular complications, as the report's results imply.
    1 - (1 - ami_acute_death_risk) * (1 - stroke_acute_death_risk) * (1 - chf_death_risk) * (1 - ihd_death_risk)
        as macro_death_risk
from predicted
