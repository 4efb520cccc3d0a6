-- Each period's savings, added cost and added life, for prevention that starts in each earlier period.
-- Figures are per person alive at that start. Its own period is not discounted.
-- Draws are made for a start in the first period only.
-- Beside the paper's formula stands the life table itself, with the hazard ratio applied to each year's deaths.

with variations as (
    select * from {{ ref('int_life_extension__variations') }}
),

periods as (
    select
        scenario_id,
        variations.variation,
        {% for name, limits in life_extension_limits().items() %}
            least(greatest(
                coalesce({{ name }}_absolute, {{ name }}_relative * {{ name }}, {{ name }}), {{ limits[0] }}
            ), {{ limits[1] }}) as {{ name }},
        {% endfor %}
        period, age, cost_discount_rate, health_discount_rate, price_factor, currency, result_price_year
    from {{ ref('stg_life_extension__periods') }}
    inner join variations using (scenario_id)
),

lives as (
    select
        periods.*,
        starts.period as start_period,
        starts.age as start_age,
        {% for kind in ['cost', 'health'] %}
            {{ discount_factor('periods.' ~ kind ~ '_discount_rate', 'periods.period - starts.period') }}
                as {{ kind }}_discount,
            {{ discounted_hazard_ratio(
                'periods.hazard_ratio', 'periods.death_probability', 'periods.' ~ kind ~ '_discount_rate',
            ) }} as {{ kind }}_hazard_ratio,
        {% endfor %}
        {{ survival('periods.death_probability', 1, 'so_far') }} as survival,
        {{ survival('periods.death_probability', 'periods.hazard_ratio', 'so_far') }} as survival_with_prevention
    from periods
    inner join periods as starts
        on periods.scenario_id = starts.scenario_id
            and periods.variation = starts.variation
            and periods.period >= starts.period
    where starts.variation = 0 or starts.period = 1
    window so_far as (partition by periods.scenario_id, periods.variation, starts.period order by periods.period)
),

gains as (
    select
        *,
        cost_discount * annual_cost * coalesce(price_factor, 1) as survivor_cost,
        survival * cost_discount * annual_cost * coalesce(price_factor, 1) as baseline_cost,
        survival * health_discount as baseline_life_years,
        {{ survival_gain('cost_hazard_ratio', 'weibull_shape') }} as cost_gain,
        {{ survival_gain('health_hazard_ratio', 'weibull_shape') }} as survival_gain
    from lives
)

select
    scenario_id,
    variation,
    start_period,
    start_age,
    period,
    age,
    survival,
    relative_morbidity_cost,
    cost_hazard_ratio,
    cost_gain,
    survival_gain,
    baseline_cost,
    baseline_life_years,
    baseline_cost * (1 - relative_morbidity_cost) as morbidity_savings,
    baseline_cost * cost_gain * relative_morbidity_cost as life_extension_cost,
    baseline_life_years * survival_gain as life_years_gained,
    survival_with_prevention - survival as life_table_years_gained,
    (survival_with_prevention - survival) * survivor_cost * relative_morbidity_cost as life_table_extension_cost,
    programme_cost * coalesce(price_factor, 1) as programme_cost,
    currency,
    result_price_year as price_year
from gains
