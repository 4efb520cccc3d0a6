-- The effect of each risk factor's targets, with the others as they are today.
select * from {{ ref('int_projection__yearly_effects') }}
inner join {{ ref('int_projection__money_units') }} using (scenario_id)
where risk_factor != 'joint'
