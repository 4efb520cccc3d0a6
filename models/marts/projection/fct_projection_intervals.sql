-- Means and 95% intervals over the draws. Each is taken from that total in each draw, never from its parts' limits.
{{ config(tags=['uncertainty']) }}

with intervals as (
    {{ intervals_over_draws(
        ref('int_projection__variation_results'),
        ['scenario_id', 'risk_factor', 'perspective', 'basis', 'horizon_year', 'measure'],
    ) }}
)

select * from intervals
inner join {{ ref('int_life_table__money_units') }} using (scenario_id)
