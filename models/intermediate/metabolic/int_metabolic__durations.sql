-- The factor of each UKPDS hazard that depends on the years with diabetes.
{% set equations = complications().values() | sum(start=[]) %}

with coefficients as (
    select {{ coefficients(equations, ['lambda', 'rho']) }}
    from {{ ref('int_metabolic__case_parameters') }}
    where parameter_table = 'equations'
    group by case_key
)

select
    risk_key,
    {% for name in equations %}
        {{ weibull_factor(name ~ '__lambda', name ~ '__rho', 'diabetes_years') }} as {{ name }}_duration,
    {% endfor %}
    diabetes_years
from coefficients
cross join ({{ whole_numbers('diabetes_years', 1, 100) }}) as years
