-- The life table of each cohort, for one person alive at the start: the baseline, the scenario, and the difference.
-- With draws there are too many rows to keep, so it is a view.
{{ config(materialized='view') }}
{% set arms = ['baseline', 'scenario'] %}

with rates as (
    select
        burdens.*,
        {% for payer in projection_payers() %}
            everybody.{{ payer }}_cost as other_{{ payer }}_cost,
        {% endfor %}
        everybody.utility as baseline_utility,
        everybody.utility + burdens.added_utility as scenario_utility,
        everybody.death_rate as baseline_death_rate,
        {{ scenario_death_rate('everybody.death_rate', 'burdens.added_death_rate') }} as scenario_death_rate
    from {{ ref('int_projection__burdens') }} as burdens
    inner join {{ ref('int_projection__runs') }} as runs on burdens.run_key = runs.run_key
    inner join {{ ref('int_projection__population_rates') }} as everybody
        on runs.rate_key = everybody.rate_key and burdens.start_age + burdens.year = everybody.age
),

survivors as (
    select
        {% for arm in arms %}
            {% set so_far = '(sum(' ~ arm ~ '_death_rate) over so_far)' %}
            {{ survivors(so_far ~ ' - ' ~ arm ~ '_death_rate') }} as {{ arm }}_at_start,
            {{ survivors(so_far) }} as {{ arm }}_at_end,
        {% endfor %}
        *
    from rates
    window so_far as (
        partition by is_detailed, run_key, start_age order by year rows between unbounded preceding and current row
    )
),

lives as (
    select
        {% for arm in arms %}
            {{ person_years(arm ~ '_at_start', arm ~ '_at_end') }} as {{ arm }}_years,
            {{ arm }}_at_start - {{ arm }}_at_end as {{ arm }}_deaths,
        {% endfor %}
        *
    from survivors
)

select
    run_key,
    is_detailed,
    start_age,
    year,
    baseline_years,
    scenario_years,
    baseline_deaths,
    baseline_at_end as baseline_survivors,
    scenario_years - baseline_years as life_years_gained,
    baseline_deaths - scenario_deaths as deaths_postponed,
    0 - ({{ avoided('utility') }}) as qalys_gained,
    {% for payer, saved in projection_payers().items() %}
        {{ avoided(payer ~ '_cost') }} as {{ saved }},
        (scenario_years - baseline_years) * other_{{ payer }}_cost as {{ payer }}_added_years_cost,
    {% endfor %}
    {{ avoided('cases') }} as cases_avoided,
    {{ avoided('ill') }} as case_years_avoided
from lives
