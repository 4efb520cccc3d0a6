-- What the payers save. Sickness insurance is a transfer, so lost production stands in a view of its own.
{{ config(alias='money') }}

select
    {{ bi_group_keys() }},
    {{ programme_key() }} as programme_key,
    payer as payer_key,
    kind as kind_key,
    amount,
    payer = 'sickness_insurance' as is_transfer,
    amount is not null as is_counted,
    currency,
    price_year
from ({{ bi_money_rows() }}) as amounts
where payer != 'production'
