-- The joint effect on each payer's costs. What is not known is empty, and so is a net that would need it.
{% set keys = ['scenario_id', 'area', 'sex', 'age_group', 'year', 'calendar_year'] %}
{% set money = gained_measures() | reject('in', health_measures()) | list %}
{{ config(materialized='factored_mart', meta={'may_be_empty': money}) }}

with costs as (
    select {{ keys | join(', ') }}, {{ sums(money, 'persons') }}
    from {{ ref('int_projection__lives') }}
    inner join {{ ref('int_projection__people') }} using (comparison_id, start_age)
    where is_reported
    group by {{ keys | join(', ') }}
),

money_units as (
    select * from {{ ref('int_life_table__money_units') }}
    where scenario_id in (select scenario_id from ({{ checked_scenarios('projection') }}) as scenarios)
),

{{ stored_factors('costs', 'money_units') }}

payers as (
    {{ by_payer('costs', keys) }}
)

select
    {{ keys | join(', ') }},
    payer,
    disease_cost_saved,
    added_years_cost,
    {{ net_cost_saved('disease_cost_saved', 'added_years_cost') }} as net_cost_saved,
    currency,
    price_year
from payers
inner join money_units using (scenario_id)
