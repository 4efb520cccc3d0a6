-- What carries each disease group's cost to each country: table S2 as printed, or equation 11.
-- An acute disease's first year follows the inpatient ratio alone.
with scenarios as (
    select * from {{ ref('int_illness_cost__scenarios') }}
),

transfers as (
    select * from {{ ref('illness_cost_transfers') }}
    where scenario_id in (select scenario_id from scenarios)
)

select
    transfers.scenario_id,
    transfers.country,
    disease_groups.transfer_group,
    coalesce(
        published.first_year_factor,
        case
            when disease_groups.is_acute then transfers.inpatient_ratio
            else {{ transfer_factor('transfers', 'weights') }}
        end
    ) as first_year_factor,
    coalesce(
        published.later_factor, published.first_year_factor, {{ transfer_factor('transfers', 'weights') }}
    ) as later_factor
from transfers
cross join {{ ref('transfer_groups') }} as disease_groups
inner join {{ ref('transfer_weights') }} as weights on disease_groups.category = weights.category
left join {{ ref('transfer_factors') }} as published
    on transfers.country_pair = published.country_pair and disease_groups.transfer_group = published.transfer_group
