-- Unrelated future costs: what a year of life costs each payer at each age, apart from the model's diseases.
{{ config(meta={'joins_as_written': true}) }}

with stated as (
    select * from {{ ref('stg_life_table__ages') }}
    left join ({{ costs_by_payer(['scenario_id', 'sex', 'age'], 'disease is null') }}) as costs
        using (scenario_id, sex, age)
    where is_reached
),

varied as (
    {{ with_varied_values('stated', ['sex', 'age'], varied_costs()) }}
)

select * from varied
