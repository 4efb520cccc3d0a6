-- The results over all reported years in each scenario analysis, beside the scenario's own, which has no assumption.
{% set measures = [
    'life_years_gained', 'qalys_gained', 'deaths_postponed', 'medical_cost_saved', 'medical_net_saved',
    'municipal_net_saved',
] %}
{% set spenders = ['medical', 'public', 'municipal', 'sickness_insurance'] %}
{% set main = '(max(case when assumption is null then %s end) over target_set)' %}

with analyses as (
    select
        main_id as scenario_id,
        assumption,
        label,
        label_sv,
        seed_line
    from {{ ref('stg_life_table__assumptions') }}
    where undone_disease is null
),

runs as (
    select
        runs.run_id,
        scenario_id,
        assumption,
        analyses.label,
        analyses.label_sv,
        coalesce(analyses.seed_line, 0) as seed_line
    from {{ ref('int_life_table__runs') }} as runs
    left join analyses using (scenario_id, assumption)
    where runs.kind in ('scenario', 'risk_factor', 'scenario_analysis')
        and scenario_id in (select analysed.scenario_id from analyses as analysed)
),

totals as (
    select run_id, risk_factor, min(year) as first_year, max(year) as horizon_year, {{ sums(measures) }}
    from {{ ref('int_projection__yearly_effects') }}
    group by run_id, risk_factor
),

present_values as (
    select
        run_id,
        risk_factor,
        perspective,
        sum(programme_cost) > 0 as is_spender,
        perspective = 'municipal' and basis = 'net' as bears_elder_care,
        sum({{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }}) as net_present_value
    from {{ ref('int_projection__flows') }}
    group by run_id, risk_factor, perspective, basis
),

spenders as (
    select
        {% for name in spenders %}
            max(case when perspective = '{{ name }}' then net_present_value end) as {{ name }}_net_present_value,
        {% endfor %}
        run_id,
        risk_factor
    from present_values
    where is_spender or bears_elder_care
    group by run_id, risk_factor
    having bool_or(is_spender)
)

select
    scenario_id,
    risk_factor,
    assumption,
    label,
    label_sv,
    cast(row_number() over (partition by scenario_id, risk_factor order by seed_line) as integer) as sort_order,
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
from runs
inner join totals using (run_id)
left join spenders using (run_id, risk_factor)
inner join {{ ref('int_life_table__money_units') }} as units using (scenario_id)
window target_set as (partition by scenario_id, risk_factor)
