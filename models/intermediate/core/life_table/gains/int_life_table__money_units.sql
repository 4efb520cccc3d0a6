-- The currency and price year of each scenario's results. They are empty when it has no costs.
with scenarios as (
    {{ followed_scenarios() }}
),

costs as (
    {% for name in ['stg_life_table__costs', 'stg_life_table__programmes', 'int_core__programme_costs'] %}
        select
            scenario_id,
            currency,
            result_price_year
        from {{ ref(name) }}
        where currency is not null
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
)

select
    scenario_id,
    max(costs.currency) as currency,
    max(costs.result_price_year) as price_year
from scenarios
left join costs using (scenario_id)
group by scenario_id
