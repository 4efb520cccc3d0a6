-- The death rate from all causes, its trend, and the utility of everybody, at each age.
{{ config(meta={'joins_as_written': true}) }}

with stated as (
    select * from {{ ref('stg_life_table__ages') }}
    where is_reached
),

rates as (
    {{ with_varied_values('stated', ['sex', 'age', 'annual_change', 'trend_years'], {
        'death_rate': (run_value_id('death_rate', ["'all'", 'sex', 'death_first_age']), 0, 100),
        'utility': (run_value_id('utility', ['sex', 'utility_first_age']), 0, 1),
    }) }}
)

{{ keyed_by_content('rates', 'population_rates') }}
