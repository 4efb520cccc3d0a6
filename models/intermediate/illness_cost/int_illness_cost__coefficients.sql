-- Part two: all the gamma regressions with a log link, on age group and one factor of up to four levels (equation 6).
-- A row is one age group: n0 to n3 count its people with a cost at each level, and s0 to s3 sum their costs.
-- Given the levels' coefficients b, each age group's own has a closed form, so Newton's method has three unknowns.
-- Its steps are written out, since Spark allows no window in a recursion.
{% set levels = [1, 2, 3] %}
{% set kept = 'fit_key, age_group, n, n1, n2, n3, s0, s1, s2, s3, is_absent1, is_absent2, is_absent3' %}

-- The start: the crude ratios of mean costs to the reference level's.
with coefficients_0 as (
    select
        *,
        {% for level in levels %}
            case when sum(n{{ level }}) over fit = 0 then 1 else 0 end as is_absent{{ level }},
            coalesce(ln(
                sum(s{{ level }}) over fit / nullif(sum(n{{ level }}) over fit, 0)
                * sum(n0) over fit / nullif(sum(s0) over fit, 0)
            ), 0) as b{{ level }}{% if not loop.last %},{% endif %}
        {% endfor %}
    from {{ ref('int_illness_cost__samples') }}
    where n > 0
    window fit as (partition by fit_key)
),

{% for round in range(1, 11) %}
    -- Each level's share of the age group's costs, once its effect is taken out.
    shares_{{ round }} as (
        select
            {{ kept }},
            {% for level in levels %}
                b{{ level }},
                s{{ level }} * exp(-b{{ level }}) / {{ adjusted_cost_sum() }} as q{{ level }}
                {%- if not loop.last %},{% endif %}
            {% endfor %}
        from coefficients_{{ round - 1 }}
    ),

    -- The score is zero where those shares are the levels' shares of the people.
    slopes_{{ round }} as (
        select
            *,
            {% for level in levels %}
                sum(n * q{{ level }} - n{{ level }}) over (partition by fit_key) as score{{ level }},
            {% endfor %}
            {{ level_information('h', 'q') }}
        from shares_{{ round }}
    ),

    -- Newton's step is the score over the information.
    steps_{{ round }} as (
        select
            *,
            {{ cofactors('h') }},
            {{ determinant('h') }} as determinant,
            {% for level in levels %}
                {{ solved(level, 'score') }} as step{{ level }},
            {% endfor %}
            greatest(abs(step1), abs(step2), abs(step3)) as step_size
        from slopes_{{ round }}
    ),

    -- A step is cut to 2, which keeps it from overshooting far from the optimum.
    coefficients_{{ round }} as (
        select
            {{ kept }},
            {% for level in levels %}
                b{{ level }} + coalesce(step{{ level }} / greatest(step_size / 2, 1), 0) as b{{ level }},
            {% endfor %}
            step_size
        from steps_{{ round }}
    ){% if not loop.last %},{% endif %}
{% endfor %}

select * from coefficients_10
