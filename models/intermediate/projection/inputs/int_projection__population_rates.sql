-- The death rate from all causes and the utility of everybody, at each age.
{{ config(meta={'joins_as_written': true}) }}

with stated as (
    select * from {{ ref('stg_projection__ages') }}
    where is_reached
),

varied as (
    {{ with_varied_values('stated', ['sex', 'age'], {
        'death_rate': (projection_value_id('death_rate', ["'all'", 'sex', 'death_first_age']), 0, 100),
        'utility': (projection_value_id('utility', ['sex', 'utility_first_age']), 0, 1),
    }) }}
),

-- The seeds' rates hold in every year.
rates as (
    select
        *,
        0 as from_year,
        {{ oldest_age() }} as to_year
    from varied
)

{{ keyed_by_content('rates', 'population_rates') }}
