-- Each period's savings, added cost and added life, per person alive when prevention starts. After Gandjour (2021).
-- Beside the paper's formula stands the life table itself, with the hazard ratio applied to each year's deaths.

-- Each period's values, as they are stated and in each draw.
with periods as (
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
    inner join {{ ref('int_life_extension__variations') }} as variations using (scenario_id)
),

-- Prevention may start in any period. Draws are made for a start in the first only.
lives as (
    select
        periods.*,
        starts.period as start_period,
        starts.age as start_age
    from periods
    inner join periods as starts
        on periods.scenario_id = starts.scenario_id
            and periods.variation = starts.variation
            and periods.period >= starts.period
    where starts.variation = 0 or starts.period = 1
),

-- The chance of living through each period: w, without prevention.
survivors as (
    select
        *,
        {{ survival('death_probability', 1, 'so_far') }} as survival,
        {{ survival('death_probability', 'hazard_ratio', 'so_far') }} as survival_with_prevention
    from lives
    window so_far as (partition by scenario_id, variation, start_period order by period)
),

-- Equation 12: the added time is discounted through the hazard ratio. The starting period is not discounted.
discounted as (
    select
        *,
        {{ discount_factor('cost_discount_rate', 'period - start_period') }} as cost_discount,
        {{ discount_factor('health_discount_rate', 'period - start_period') }} as health_discount,
        {{ discounted_hazard_ratio('hazard_ratio', 'death_probability', 'cost_discount_rate') }} as cost_hazard_ratio,
        {{ discounted_hazard_ratio('hazard_ratio', 'death_probability', 'health_discount_rate') }}
            as health_hazard_ratio
    from survivors
),

-- Without prevention: w * C, and w.
baselines as (
    select
        *,
        cost_discount * annual_cost * coalesce(price_factor, 1) as survivor_cost,
        survival * cost_discount * annual_cost * coalesce(price_factor, 1) as baseline_cost,
        survival * health_discount as baseline_life_years
    from discounted
),

-- How much longer people live with it: g.
gains as (
    select
        *,
        {{ survival_gain('cost_hazard_ratio', 'weibull_shape') }} as cost_gain,
        {{ survival_gain('health_hazard_ratio', 'weibull_shape') }} as survival_gain,
        survival_with_prevention - survival as life_table_years_gained
    from baselines
),

effects as (
    select
        *,
        -- Equation 2: w * C * (1 - RMC)
        baseline_cost * (1 - relative_morbidity_cost) as morbidity_savings,
        -- Equation 8: w * C * g * RMC
        baseline_cost * cost_gain * relative_morbidity_cost as life_extension_cost,
        -- Equation 15: w * g
        baseline_life_years * survival_gain as life_years_gained,
        life_table_years_gained * survivor_cost * relative_morbidity_cost as life_table_extension_cost
    from gains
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
    morbidity_savings,
    life_extension_cost,
    life_years_gained,
    life_table_years_gained,
    life_table_extension_cost,
    programme_cost * coalesce(price_factor, 1) as programme_cost,
    currency,
    result_price_year as price_year
from effects
