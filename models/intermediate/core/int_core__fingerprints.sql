-- A digest of every input row that can affect each scenario. Row order and labels do not count.
-- The price index counts only for a scenario whose costs are restated.
-- That a row's source is illustrative counts too, since it marks the result.
with input_rows as (
    select
        owned.*,
        case when sources.is_illustrative then 'illustrative' else '' end as mark
    from {{ ref('int_core__input_rows') }} as owned
    left join {{ ref('sources') }} as sources on owned.source_id = sources.source_id
),

digests as (
    select
        owner_kind,
        owner,
        {{ digest('concat(input_table, row_key, row_values, mark)') }} as digest
    from input_rows
    group by owner_kind, owner
),

owners as (
    select * from {{ ref('int_core__input_owners') }}
),

scenario_digests as (
    select
        owners.scenario_id,
        concat(owners.owner_kind, cast(owners.depth as string), digests.digest) as digest,
        owners.owner_kind != 'prices' or scenarios.price_year is not null as is_used
    from owners
    inner join digests using (owner_kind, owner)
    inner join {{ ref('scenarios') }} as scenarios on owners.scenario_id = scenarios.scenario_id
)

select
    scenario_id,
    {{ digest('case when is_used then digest end') }} as input_fingerprint,
    {{ digest('digest') }} as restated_fingerprint
from scenario_digests
group by scenario_id
