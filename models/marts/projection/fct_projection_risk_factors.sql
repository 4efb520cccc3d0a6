-- The effect of each risk factor's targets, with the others as they are today.
select
    scenario_id,
    risk_factor,
    area,
    year,
    {{ projection_headlines() | join(', ') }},
    currency,
    price_year
from {{ ref('int_projection__yearly_effects') }}
inner join {{ ref('int_projection__money_units') }} using (scenario_id)
where kind in ('scenario', 'risk_factor') and risk_factor != 'joint'
