-- Means and 95% intervals over the draws. Each is taken from that total in each draw, never from its parts' limits.
-- Totals are given for every horizon. Diseases, areas and a programme's returns are given for the last.
{{ config(tags=['uncertainty']) }}
{% set keys = ['scenario_id', 'risk_factor', 'breakdown', 'member', 'horizon_year'] %}

with scenarios as (
    {{ checked_scenarios('impact') }}
),

totals as (
    select
        scenario_id,
        variation,
        risk_factor,
        case when disease is not null then 'disease' when area is not null then 'area' else 'total' end as breakdown,
        coalesce(disease, area, 'total') as member,
        {% for measure in impact_measures() %}
            sum({{ measure }}) over so_far as {{ measure }},
        {% endfor %}
        sum(total_cost_saved * {{ discount_factor('scenarios.cost_discount_rate', 'year') }}) over so_far
            as discounted_cost_saved,
        coalesce(year, scenarios.last_year) as horizon_year
    from {{ ref('int_impact__variation_totals') }}
    inner join scenarios using (scenario_id)
    where variation >= 0
    window so_far as (partition by scenario_id, variation, risk_factor, disease, area order by year)
),

results as (
    {{ measure_rows('totals', keys + ['variation'], impact_measures() + ['discounted_cost_saved']) }}

    union all

    select
        scenario_id,
        risk_factor,
        case when payer = 'all' then 'total' else 'payer' end as breakdown,
        case when payer = 'all' then 'total' else payer end as member,
        scenarios.last_year as horizon_year,
        variation,
        measure,
        result
    from {{ ref('int_impact__variation_returns') }}
    inner join scenarios using (scenario_id)
),

intervals as (
    {{ intervals_over_draws('results', keys + ['measure']) }}
)

select
    intervals.*,
    units.currency,
    units.price_year
from intervals
inner join {{ ref('int_impact__money_units') }} as units on intervals.scenario_id = units.scenario_id
