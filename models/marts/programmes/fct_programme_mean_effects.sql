-- What one participant gains in each year since taking part, undiscounted, when they come from all the areas.
select
    scenario_id,
    programme,
    effects.year,
    {% for name in gained_measures() %}
        effects.{{ name }},
    {% endfor %}
    described.assumed,
    described.currency,
    described.price_year
from {{ ref('int_programmes__effects') }} as effects
inner join {{ ref('dim_programme') }} as described using (scenario_id, programme)
where effects.area is null
