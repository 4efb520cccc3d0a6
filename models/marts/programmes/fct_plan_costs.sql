-- What each payer spends and saves in each year of a plan, undiscounted. What is not known is empty.
{% set keys = ['scenario_id', 'programme', 'year', 'calendar_year', 'programme_payer', 'programme_cost'] %}

with years as (
    select * from {{ ref('int_programmes__years') }}
),

payers as (
    {{ by_payer('years', keys) }}

    union all

    select {{ keys | join(', ') }}, programme_payer as payer, 0e0 as disease_cost_saved, 0e0 as added_years_cost
    from years
    where programme_payer = 'other'
)

select
    scenario_id,
    programme,
    payers.year,
    payers.calendar_year,
    payers.payer,
    case when payers.payer = payers.programme_payer then payers.programme_cost else 0 end as programme_cost,
    payers.disease_cost_saved,
    payers.added_years_cost,
    described.assumed,
    described.currency,
    described.price_year
from payers
inner join {{ ref('dim_programme') }} as described using (scenario_id, programme)
