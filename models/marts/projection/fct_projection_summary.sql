-- Each effect in all areas together, summed from the first year to each horizon.
select
    scenario_id,
    risk_factor,
    first_year,
    horizon_year,
    {{ sums(projection_headlines()) }},
    currency,
    price_year
from ({{ rows_to_summarise('fct_projection_area_summary') }}) as areas
group by all
