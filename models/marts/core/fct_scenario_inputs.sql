-- The input rows behind each result, kept as they stood when it was built.
-- Scenarios that have the same owners of one kind, such as a population, share those rows.
{{ config(materialized='factored_mart') }}

with owners as (
    select
        owners.*,
        concat(owners.owner, '/', cast(owners.depth as string), '/', owners.analysis) as place
    from {{ ref('int_core__input_owners') }} as owners
    inner join {{ ref('int_core__checked_scenarios') }} as scenarios on owners.scenario_id = scenarios.scenario_id
    where owners.owner_kind != 'prices' or scenarios.price_year is not null
),

uses as (
    select
        scenario_id,
        owner_kind,
        cast(dense_rank() over (order by owner_kind, digest) as integer) as shared_id
    from (
        select
            scenario_id,
            owner_kind,
            {{ digest('place') }} as digest
        from owners
        group by scenario_id, owner_kind
    ) as kinds
),

candidates as (
    select
        shared.shared_id,
        concat_ws(' in analysis ', input_rows.input_table, nullif(shared.analysis, '')) as input_table,
        input_rows.row_key,
        input_rows.row_values,
        input_rows.source_id,
        rank() over (
            partition by shared.shared_id, shared.analysis, input_rows.input_table, input_rows.inherited_by
            order by shared.depth
        ) as nearness
    from (
        select distinct
            uses.shared_id,
            owner_kind,
            owners.owner,
            owners.depth,
            owners.analysis
        from owners
        inner join uses using (scenario_id, owner_kind)
    ) as shared
    inner join {{ ref('int_core__input_rows') }} as input_rows using (owner_kind, owner)
    where input_rows.input_table not like 'published%'
),

input_rows as (
    select
        candidates.shared_id,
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
),

{{ stored_factors('uses', 'input_rows') }}

used_rows as (
    select * from uses
    inner join input_rows using (shared_id)
)

select
    scenario_id,
    input_table,
    row_key,
    row_values,
    source_id,
    citation,
    location,
    is_illustrative
from used_rows
