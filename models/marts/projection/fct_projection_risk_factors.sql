-- The effect of each risk factor's targets, with the others as they are today.
select
    scenario_id,
    risk_factor,
    area,
    year,
    {{ calendar_year('year', 'scenarios.base_year') }} as calendar_year,
    {{ projection_headlines() | join(', ') }},
    units.currency,
    units.price_year
from {{ ref('int_projection__yearly_effects') }}
inner join {{ ref('int_life_table__money_units') }} as units using (scenario_id)
inner join {{ ref('stg_core__scenarios') }} as scenarios using (scenario_id)
where kind in ('scenario', 'risk_factor') and risk_factor != 'joint'
