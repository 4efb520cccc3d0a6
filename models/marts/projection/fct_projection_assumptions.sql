-- Each effect over all the reported years with each other assumption, beside the scenario's own, which has none.
{% set measures = [
    'life_years_gained', 'qalys_gained', 'deaths_postponed', 'medical_cost_saved', 'medical_net_saved',
] %}
{% set spenders = ['medical', 'public', 'municipal', 'sickness_insurance'] %}
{% set main = '(max(case when assumption is null then %s end) over effect)' %}

with others as (
    select
        scenario_id,
        main_id,
        assumption,
        label,
        label_sv,
        seed_line
    from {{ ref('stg_projection__assumptions') }}
    where undone_disease is null
),

assumptions as (
    select * from others

    union all

    select distinct
        main_id as scenario_id,
        main_id,
        null as assumption,
        null as label,
        null as label_sv,
        0 as seed_line
    from others
),

totals as (
    select scenario_id, risk_factor, min(year) as first_year, max(year) as horizon_year, {{ sums(measures) }}
    from {{ ref('int_projection__yearly_effects') }}
    group by scenario_id, risk_factor
),

present_values as (
    select
        scenario_id,
        risk_factor,
        perspective,
        sum({{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }}) as net_present_value
    from {{ ref('int_projection__flows') }}
    where variation = 0 and fall_scale = 1
    group by scenario_id, risk_factor, perspective
    having sum(programme_cost) > 0
),

spenders as (
    select
        {% for name in spenders %}
            max(case when perspective = '{{ name }}' then net_present_value end) as {{ name }}_net_present_value,
        {% endfor %}
        scenario_id,
        risk_factor
    from present_values
    group by scenario_id, risk_factor
),

results as (
    select * from assumptions
    inner join totals using (scenario_id)
    left join spenders using (scenario_id, risk_factor)
)

select
    results.main_id as scenario_id,
    risk_factor,
    assumption,
    label,
    label_sv,
    cast(row_number() over (partition by main_id, risk_factor order by seed_line) as integer) as sort_order,
    first_year,
    horizon_year,
    {{ measures | join(', ') }},
    {{ relative_change('life_years_gained', main % 'life_years_gained') }} as life_years_change,
    {{ relative_change('medical_cost_saved', main % 'medical_cost_saved') }} as medical_cost_change,
    {{ per_added_year('medical_cost_saved', 'life_years_gained') }} as vanishing_cost_per_year,
    {% for name in spenders %}
        {{ name }}_net_present_value,
    {% endfor %}
    units.currency,
    units.price_year
from results
inner join {{ ref('int_projection__money_units') }} as units on results.main_id = units.scenario_id
window effect as (partition by main_id, risk_factor)
