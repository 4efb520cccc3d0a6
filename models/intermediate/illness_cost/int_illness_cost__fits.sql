-- What the regressions give: each level's mean cost in each age group, and how sure the coefficients are.
-- The dispersion is Pearson's, and the information is the expected one, as in statsmodels and R.
{% set levels = [1, 2, 3] %}

with means as (
    select
        *,
        {% for level in levels %}
            n{{ level }} / n as w{{ level }},
            {{ adjusted_cost_sum() }} / n * exp(b{{ level }}) as mean{{ level }},
        {% endfor %}
        {{ adjusted_cost_sum() }} / n as mean0
    from {{ ref('int_illness_cost__coefficients') }}
),

-- The sum over people of ((cost - mean) / mean) ^ 2.
residuals as (
    select
        means.*,
        {% for level in range(4) %}
            samples.squares{{ level }} / power(mean{{ level }}, 2)
            - 2 * samples.s{{ level }} / mean{{ level }} + samples.n{{ level }}
            {% if not loop.last %}+{% endif %}
        {% endfor %} as squared_residuals
    from means
    inner join {{ ref('int_illness_cost__samples') }} as samples
        on means.fit_key = samples.fit_key and means.age_group = samples.age_group
),

informed as (
    select
        *,
        greatest(sum(squared_residuals) over (partition by fit_key), 0)
        / nullif(sum(n - 1) over (partition by fit_key) - 3 + is_absent1 + is_absent2 + is_absent3, 0) as dispersion,
        {{ level_information('information', 'w') }}
    from residuals
),

inverted as (
    select
        *,
        {{ cofactors('information') }},
        {{ determinant('information') }} as determinant
    from informed
)

select
    fit_key,
    age_group,
    case
        when determinant is null then 'not_identified'
        when step_size is null or step_size > 1e-7 then 'not_converged'
        else 'ok'
    end as fit_status,
    dispersion,
    determinant,
    {% for level in levels %}
        b{{ level }},
        w{{ level }},
        mean{{ level }},
    {% endfor %}
    {% for cell in [11, 12, 13, 22, 23, 33] %}
        cofactor{{ cell }},
    {% endfor %}
    mean0
from inverted
