-- The participants, spending and health of each programme in each year of a plan, undiscounted.
select
    scenario_id,
    programme,
    years.year,
    years.calendar_year,
    years.participants,
    years.programme_cost,
    {{ health_measures() | join(', ') }},
    described.assumed,
    described.currency,
    described.price_year
from {{ ref('int_programmes__years') }} as years
inner join {{ ref('dim_programme') }} as described using (scenario_id, programme)
