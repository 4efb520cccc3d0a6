-- The years that people of each age have left, through age 110 whatever the horizon, and how many of them are free of
-- the chronic diseases. The diseases are independent, so the share with none is the product of the shares without each.
{% set arms = ['baseline', 'scenario'] %}

with ill as (
    select
        comparison_id,
        start_age,
        {% for arm in arms %}
            {{ joint_fraction(arm ~ '_ill') }} as {{ arm }}_with_any,
        {% endfor %}
        year
    from {{ ref('int_projection__disease_years') }}
    where baseline_prevalence is not null  -- An event has none.
    group by comparison_id, start_age, year
),

cohorts as (
    select
        scenario_id,
        comparison_id,
        sex,
        {% for arm in arms %}
            sum({{ arm }}_years) as {{ arm }}_life_expectancy,
            sum({{ arm }}_years * (1 - {{ arm }}_with_any)) as {{ arm }}_disease_free_years,
        {% endfor %}
        start_age
    from {{ ref('int_projection__lives') }}
    left join ill using (comparison_id, start_age, year)
    group by scenario_id, comparison_id, sex, start_age
),

-- Each cohort counts in its own area and in all, and at its own age and among all ages.
means as (
    select
        scenario_id,
        case when grouping_number < 2 then area end as area,
        sex,
        case when grouping_number % 2 = 0 then start_age end as start_age,
        {% for arm in arms %}
            {% for name in [arm ~ '_life_expectancy', arm ~ '_disease_free_years'] %}
                sum(people.persons * {{ name }}) / sum(people.persons) as {{ name }},
            {% endfor %}
        {% endfor %}
        sum(people.persons) as persons
    from cohorts
    inner join {{ ref('int_projection__people') }} as people using (comparison_id, start_age)
    cross join ({{ whole_numbers('grouping_number', 0, 3) }}) as groupings
    group by all
),

gains as (
    select
        *,
        {{ difference('scenario_life_expectancy', 'baseline_life_expectancy') }} as life_expectancy_gained,
        {{ difference('scenario_disease_free_years', 'baseline_disease_free_years') }} as disease_free_years_gained
    from means
)

select
    *,
    365.25 * life_expectancy_gained as days_gained,
    365.25 * disease_free_years_gained as disease_free_days_gained
from gains
