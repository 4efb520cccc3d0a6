-- Lost production that the diseases no longer cause. It is in nobody's budget.
{{ config(alias='production') }}

select
    {{ bi_group_keys() }},
    {{ programme_key() }} as programme_key,
    kind as kind_key,
    amount as production_saved,
    amount is not null as is_counted,
    currency,
    price_year
from ({{ bi_money_rows() }}) as amounts
where payer = 'production'
