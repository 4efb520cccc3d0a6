-- The factor of each UKPDS hazard that depends on the years with diabetes.
with coefficients as (
    select {{ coefficients(['lambda', 'rho']) }}
    from {{ ref('int_metabolic__case_parameters') }}
    where part in ('lambda', 'rho')
    group by case_key, name
),

factors as (
    select
        *,
        {{ weibull_factor('lambda_coefficient', 'rho_coefficient', 'diabetes_years') }} as factor
    from coefficients
    cross join ({{ whole_numbers('diabetes_years', 1, 100) }}) as years
)

select
    risk_key,
    {% for name in complications().values() | sum(start=[]) %}
        max(case when equation = '{{ name }}' then factor end) as {{ name }}_duration,
    {% endfor %}
    diabetes_years
from factors
group by risk_key, diabetes_years
