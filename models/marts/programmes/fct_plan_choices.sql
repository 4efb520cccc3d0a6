-- The places that were offered in each programme and year, how many were taken, and why the rest were not.
select
    scenario_id,
    programme,
    intakes.year,
    {{ calendar_year('intakes.year', 'settings.base_year') }} as calendar_year,
    intakes.places,
    intakes.participants,
    intakes.places - intakes.participants as places_left_out,
    intakes.reason_left_out,
    years.programme_cost,
    settings.currency,
    settings.price_year
from {{ ref('int_programmes__intakes') }} as intakes
inner join {{ ref('fct_plan') }} as years using (scenario_id, programme, year)
inner join {{ ref('int_programmes__settings') }} as settings using (scenario_id)
