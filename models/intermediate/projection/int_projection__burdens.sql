-- What the diseases do to a person-year of each cohort: the ill, new cases, costs, deaths and quality of life.
-- The diseases are summed. A detailed run also keeps a list of them, which is half the work of a row for each.
-- DuckDB cannot tell how many rows the cohorts' years are. Left to order the joins, it may hold them all in memory.
{{ config(meta={'joins_as_written': true}) }}
{% set arms = ['baseline', 'scenario'] %}
{% set kept = {} %}
{% for name in [
    'disease_key', 'baseline_prevalence', 'baseline_ill', 'scenario_ill', 'baseline_cases', 'scenario_cases',
] %}
    {% do kept.update({name: name}) %}
{% endfor %}

with cohort_years as (
    select
        *,
        {{ explode_numbers(1, 'last_year') }} as year
    from {{ ref('int_projection__cohorts') }}
),

-- An event is a case that lasts one year, as in the impact model. The fraction lowers its deaths too.
event_years as (
    select
        years.run_key,
        years.is_detailed,
        years.start_age,
        years.year,
        rates.disease_key,
        cast(null as double) as baseline_prevalence,
        rates.incidence as baseline_ill,
        rates.incidence as baseline_cases,
        {{ lowered_rate('rates.incidence', 'coalesce(fractions.impact_fraction, 0)') }} as scenario_ill,
        {{ lowered_rate('rates.incidence', 'coalesce(fractions.impact_fraction, 0)') }} as scenario_cases,
        {% for payer in projection_payers() %}
            rates.{{ payer }}_cost,
        {% endfor %}
        rates.daly_weight,
        {{ lowered_rate('rates.death_rate', 'coalesce(fractions.impact_fraction, 0)') }} - rates.death_rate
            as added_death_rate
    from cohort_years as years
    inner join {{ ref('int_projection__disease_rates') }} as rates
        on years.rate_key = rates.rate_key and years.start_age + years.year = rates.age and not rates.is_chronic
    left join {{ ref('int_projection__fractions') }} as fractions
        on years.run_key = fractions.run_key and rates.disease_key = fractions.disease_key
            and rates.band_age = fractions.band_age and years.year = fractions.year
),

disease_years as (
    select * from {{ ref('int_projection__chronic_years') }}
    union all
    select * from event_years
)

select
    run_key,
    start_age,
    year,
    is_detailed,
    array_agg({{ record(kept) }}) filter (where is_detailed) as diseases,
    {% for arm in arms %}
        {% for payer in projection_payers() %}
            sum({{ arm }}_ill * {{ payer }}_cost) as {{ arm }}_{{ payer }}_cost,
        {% endfor %}
    {% endfor %}
    sum({{ added_utility('daly_weight', 'baseline_ill', 'scenario_ill') }}) as added_utility,
    {{ sums(['baseline_ill', 'scenario_ill', 'baseline_cases', 'scenario_cases']) }},
    sum(added_death_rate) as added_death_rate
from disease_years
group by run_key, start_age, year, is_detailed
