"""The life-extension model's views."""

from rhs.report.views.view import View

COSTS = "morbidity_savings, life_extension_cost"
# A ratio below zero is either the best or the worst of outcomes, so words stand in its place.
OUTCOME = """
    net_cost, life_years_gained, case when icer >= 0 then icer end as cost_per_life_year,
    savings_indicator
"""
IN_WORDS = """
    case when icer is not null then concat(
        if(net_cost < 0, 'saves_money', 'costs_money'),
        if(life_years_gained < 0, '_loses_life', '_gains_life')
    ) end as money_and_life
"""
UNIT = "currency, price_year"

VIEWS = {
    "total": View(
        "life_extension_total",
        f"""
        select verdict, start_age, {COSTS}, programme_cost, {OUTCOME}, elasticity, threshold_shape,
            {UNIT}, {IN_WORDS}, life_table_years_gained, life_table_extension_cost, life_table_net_cost
        from marts.fct_life_extension where scenario_id = $scenario
        """,
        ["life_extension_note"],
        in_headline=True,
        has_present_values=True,
    ),
    "period": View(
        "life_extension_periods",
        f"""
        select period, age, survival, {COSTS}, {OUTCOME}, threshold_shape, verdict, {UNIT}, {IN_WORDS}
        from marts.fct_life_extension_periods where scenario_id = $scenario order by period
        """,
        has_present_values=True,
    ),
    "start_age": View(
        "life_extension_start_ages",
        f"""
        select start_period, start_age, {COSTS}, {OUTCOME}, verdict, {UNIT}, {IN_WORDS}
        from marts.fct_life_extension_start_ages where scenario_id = $scenario order by start_period
        """,
        has_present_values=True,
    ),
}
