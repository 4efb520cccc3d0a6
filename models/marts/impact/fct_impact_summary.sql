-- Each risk factor's effect, summed from the scenario's first year to each horizon.
with scenarios as (
    {{ checked_scenarios('impact') }}
)

select scenario_id, risk_factor, first_year, horizon_year, {{ sum_impact_measures() }}, currency, price_year
from {{ ref('fct_impact_area_summary') }}
where scenario_id in (select scenario_id from scenarios)
group by all
