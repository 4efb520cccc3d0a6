-- Each variation's results up to each horizon, and a programme's returns over all the years.
{{ config(tags=['uncertainty']) }}
{% set keys = ['scenario_id', 'risk_factor', 'variation', 'perspective', 'basis', 'horizon_year'] %}
{% set money = ['disease_cost_saved', 'added_years_cost'] %}

with scenarios as (
    select checked.* from ({{ checked_scenarios('projection') }}) as checked
    where {{ asks_variations('checked') }}
),

effects as (
    select
        scenario_id,
        effects.risk_factor,
        greatest(scenarios.first_year, 1) as first_year,
        scenarios.last_year
    from {{ ref('int_projection__effects') }} as effects
    inner join scenarios using (scenario_id)
    where effects.is_varied
),

yearly_health as (
    select scenario_id, risk_factor, variation, year, {{ sums(projection_health()) }}
    from {{ ref('int_projection__totals') }}
    inner join effects using (scenario_id, risk_factor)
    where fall_scale = 1 and is_reported
    group by scenario_id, risk_factor, variation, year
),

health as (
    select
        scenario_id,
        risk_factor,
        variation,
        cast(null as string) as perspective,
        cast(null as string) as basis,
        year as horizon_year,
        {{ sums(projection_health(), window='so_far') }}
    from yearly_health
    window so_far as (partition by scenario_id, risk_factor, variation order by year)
),

flows as (
    select
        *,
        year as horizon_year
    from {{ ref('int_projection__flows') }}
    inner join effects using (scenario_id, risk_factor)
    where fall_scale = 1
),

savings as (
    select {{ keys | join(', ') }}, {{ sums(money, window='so_far') }}
    from flows
    where year >= first_year
    window so_far as (partition by scenario_id, risk_factor, variation, perspective order by year)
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
),

spenders as (
    select
        scenario_id,
        risk_factor,
        perspective
    from present_values
    where variation = 0 and discounted_programme_cost > 0
),

returns as (
    select
        *,
        {{ net_present_value('discounted_cost_saved', 'discounted_programme_cost') }} as net_present_value,
        {{ return_per_unit('discounted_cost_saved', 'discounted_programme_cost') }} as return_per_unit
    from present_values
    inner join spenders using (scenario_id, risk_factor, perspective)
)

{{ measure_rows('health', keys, projection_health()) }}
union all
{{ measure_rows('net_savings', keys, money + ['net_cost_saved']) }}
union all
{{ measure_rows('present_values', keys, ['discounted_cost_saved']) }}
union all
{{ measure_rows('returns', keys, ['discounted_programme_cost', 'net_present_value', 'return_per_unit']) }}
