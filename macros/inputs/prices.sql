{% macro with_price_factor(costs) %}
    select
        costs.*,
        coalesce(scenarios.price_year, costs.price_year) as result_price_year,
        {{ restated(
            'cast(1 as double)', 'costs.price_year', 'coalesce(scenarios.price_year, costs.price_year)',
            'source_prices.price_index', 'result_prices.price_index',
        ) }} as price_factor
    from {{ costs }} as costs
    inner join {{ ref('stg_core__scenarios') }} as scenarios on costs.scenario_id = scenarios.scenario_id
    left join {{ ref('price_index') }} as source_prices
        on costs.currency = source_prices.currency and costs.price_year = source_prices.year
    left join {{ ref('price_index') }} as result_prices
        on costs.currency = result_prices.currency and scenarios.price_year = result_prices.year
{% endmacro %}

{% macro price_faults(costs, seed_name) %}
    select distinct {{ fault('price_index', none, 'year', message(
        'Scenario {scenario_id} needs the {currency} index for both {price_year} and '
        '{result_price_year}. Add what is missing with rhs import cpi.'
    )) }}
    from {{ costs }}
    where price_factor is null and price_year is not null
    union all
    select {{ fault(seed_name, none, 'currency', message(
        'Scenario {scenario_id} mixes costs in {min(currency)} and {max(currency)}. Convert them to '
        'one currency.'
    )) }}
    from {{ costs }}
    group by scenario_id
    having min(currency) != max(currency)
    union all
    select {{ fault(seed_name, none, 'price_year', message(
        'Scenario {scenario_id} mixes prices of {min(result_price_year)} and '
        '{max(result_price_year)}. Give it a price_year in scenarios.csv, and all costs are restated '
        'in that year.'
    )) }}
    from {{ costs }}
    group by scenario_id
    having min(result_price_year) != max(result_price_year)
{% endmacro %}
