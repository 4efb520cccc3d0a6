-- The input rows behind each result, kept as they stood when it was built.
with scenarios as (
    select * from {{ ref('int_core__checked_scenarios') }}
),

input_rows as (
    select * from {{ ref('int_core__input_rows') }}
),

owners as (
    select * from {{ ref('int_core__input_owners') }}
),

candidates as (
    select
        owners.scenario_id,
        concat_ws(' in analysis ', input_rows.input_table, nullif(owners.analysis, '')) as input_table,
        input_rows.row_key,
        input_rows.row_values,
        input_rows.source_id,
        rank() over (
            partition by owners.scenario_id, owners.analysis, input_rows.input_table, input_rows.inherited_by
            order by owners.depth
        ) as nearness
    from owners
    inner join input_rows on owners.owner_kind = input_rows.owner_kind and owners.owner = input_rows.owner
    inner join scenarios on owners.scenario_id = scenarios.scenario_id
    where
        input_rows.input_table not like 'published%'
        and (owners.owner_kind != 'prices' or scenarios.price_year is not null)
)

select
    candidates.scenario_id,
    candidates.input_table,
    candidates.row_key,
    candidates.row_values,
    candidates.source_id,
    sources.citation,
    sources.location,
    coalesce(sources.is_illustrative, false) as is_illustrative
from candidates
left join {{ ref('sources') }} as sources on candidates.source_id = sources.source_id
where candidates.nearness = 1
