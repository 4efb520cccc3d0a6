-- What the sensitivity analyses summarise: each run's results up to each horizon, and its returns over all the years.
{{ config(tags=['uncertainty']) }}
{% set keys = ['scenario_id', 'risk_factor', 'variation', 'perspective', 'basis', 'horizon_year'] %}
{% set money = ['disease_cost_saved', 'added_years_cost'] %}

with scenarios as (
    select checked.* from ({{ checked_scenarios('projection') }}) as checked
    where {{ asks_variations('checked') }}
),

runs as (
    select
        runs.run_id,
        scenario_id,
        risk_factor,
        runs.variation,
        greatest(scenarios.first_year, 1) as first_year,
        scenarios.last_year
    from {{ ref('int_life_table__runs') }} as runs
    inner join {{ ref('int_life_table__target_sets') }} as target_sets using (scenario_id, risk_factor)
    inner join scenarios using (scenario_id)
    where target_sets.is_varied and runs.kind in ('scenario', 'risk_factor', 'draw', 'one_way')
),

yearly_health as (
    select run_id, year, {{ sums(health_measures()) }}
    from {{ ref('int_projection__totals') }}
    where is_reported
    group by run_id, year
),

health as (
    select
        scenario_id,
        risk_factor,
        variation,
        cast(null as string) as perspective,
        cast(null as string) as basis,
        year as horizon_year,
        {{ sums(health_measures(), window='so_far') }}
    from yearly_health
    inner join runs using (run_id)
    window so_far as (partition by run_id order by year)
),

flows as (
    select
        *,
        year as horizon_year
    from {{ ref('int_projection__flows') }}
    inner join runs using (run_id, scenario_id, risk_factor)
),

savings as (
    select {{ keys | join(', ') }}, {{ sums(money, window='so_far') }}
    from flows
    where year >= first_year
    window so_far as (partition by run_id, perspective order by year)
),

net_savings as (
    select
        *,
        case when basis = 'net' then {{ net_cost_saved(*money) }} end as net_cost_saved
    from savings
),

present_values as (
    select
        {{ keys[:-1] | join(', ') }},
        last_year as horizon_year,
        {{ sums(['discounted_programme_cost', 'discounted_cost_saved']) }}
    from flows
    group by {{ keys[:-1] | join(', ') }}, last_year
)

{{ measure_rows('health', keys, health_measures()) }}
union all
{{ measure_rows('net_savings', keys, money + ['net_cost_saved']) }}
union all
{{ measure_rows('present_values', keys, ['discounted_cost_saved']) }}
union all
{{ varied_returns('present_values', 'perspective', keys) }}
