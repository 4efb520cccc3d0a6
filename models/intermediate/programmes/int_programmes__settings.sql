-- Each selected plan's threshold, budget, discount rates and unit of money.
select
    scenario_id,
    coalesce(scenarios.threshold, {{ default_threshold('units.currency') }}) as threshold,
    scenarios.yearly_budget,
    coalesce(scenarios.cost_discount_rate, 0) as cost_discount_rate,
    coalesce(scenarios.health_discount_rate, 0) as health_discount_rate,
    scenarios.base_year,
    units.currency,
    units.price_year
from ({{ selected_scenarios('programmes') }}) as scenarios
inner join {{ ref('int_life_table__money_units') }} as units using (scenario_id)
