-- The regressions' coefficients for diseases and death, on the log scale.
with scenarios as (
    select * from {{ ref('int_illness_cost__scenarios') }}
),

fits as (
    select
        scenario_id,
        samples.regression,
        samples.disease,
        samples.other_disease,
        samples.sex,
        {% for level in range(4) %}
            sum(samples.persons{{ level }}) as persons{{ level }},
            sum(samples.n{{ level }}) as n{{ level }},
        {% endfor %}
        {% for level in [1, 2, 3] %}
            max(fits.b{{ level }}) as b{{ level }},
            max(fits.cofactor{{ level }}{{ level }} / fits.determinant) as variance{{ level }},
        {% endfor %}
        max(fits.dispersion) as dispersion,
        max(fits.fit_status) as fit_status,
        max(scenarios.minimum_cell_size) as minimum_cell_size
    from {{ ref('int_illness_cost__samples') }} as samples
    inner join scenarios using (scenario_id)
    left join {{ ref('int_illness_cost__fits') }} as fits using (fit_key, age_group)
    group by scenario_id, samples.regression, samples.disease, samples.other_disease, samples.sex
),

coefficients as (
    {% for level in [1, 2, 3] %}
        select
            scenario_id,
            regression,
            disease,
            other_disease,
            sex,
            {{ level }} as level,
            b{{ level }} as coefficient,
            sqrt(greatest(dispersion * variance{{ level }}, 0)) as standard_error,
            {{ estimate_status('least(persons0, persons' ~ level ~ ')', 'least(n0, n' ~ level ~ ')', 'fit_status') }}
                as status
        from fits
        where {{ level }} <= case when regression = 'pair' then 3 when regression like '%by_time' then 2 else 1 end
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    scenario_id,
    regression,
    nullif(disease, '') as disease,
    nullif(other_disease, '') as other_disease,
    sex,
    level,
    status,
    case when status = 'ok' then coefficient end as coefficient,
    case when status = 'ok' then standard_error end as standard_error
from coefficients
