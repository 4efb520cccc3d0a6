-- The death rate, utility and other costs of everybody at each age, in each variation.
{{ config(meta={'joins_as_written': true}) }}
{% set varied = {
    'death_rate': (projection_value_id('death_rate', ["'all'", 'sex', 'death_first_age']), 0, 100),
    'utility': (projection_value_id('utility', ['sex', 'utility_first_age']), 0, 1),
} %}
{% do varied.update(varied_costs()) %}

with scenarios as (
    {{ run_scenarios('projection') }}
),

numbers as (
    {{ variation_numbers('scenarios', ref('int_projection__variations')) }}
),

stated as (
    select * from {{ ref('stg_projection__ages') }}
    left join ({{ costs_by_payer(['scenario_id', 'sex', 'age'], 'disease is null') }}) as costs
        using (scenario_id, sex, age)
    where is_reached
),

varied as (
    {{ with_variations('stated', 'numbers', ['scenario_id', 'sex', 'age'], varied, 'projection') }}
)

select
    runs.rate_key,
    {% for name in varied %}
        varied.{{ name }},
    {% endfor %}
    varied.age
from varied
inner join {{ ref('int_projection__runs') }} as runs using (scenario_id, sex, variation)
where runs.risk_factor = 'joint' and runs.fall_scale = 1
